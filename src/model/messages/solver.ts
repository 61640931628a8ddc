import type { Catalogue } from './catalogue';

export const solverMessages = {
  'solver.proofTooLarge': {
    en: 'The problem is too large to compute bounds for, so the plans come with no proof of how near optimal they are. A smaller region or larger cells would allow one.',
    pt: 'O problema é grande demais para o cálculo de limites, por isso os planos vêm sem prova de quão perto do ótimo estão. Uma região menor ou células maiores permitiriam a prova.',
  },
  'solver.proofFailed': {
    en: 'The proof stopped early ({cause}). The plans, and the bounds found until then, still hold.',
    pt: 'A prova parou antes do fim ({cause}). Os planos, e os limites obtidos até então, continuam válidos.',
  },
} satisfies Catalogue;
