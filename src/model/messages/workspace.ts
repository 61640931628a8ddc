import type { Catalogue } from './catalogue';

export const workspaceMessages = {
  'error.bug': {
    en: 'Vereda ran into a fault of its own ({cause}). Your work is untouched. Try again, and report it if it repeats.',
    pt: 'O Vereda encontrou uma falha interna ({cause}). Seu trabalho está intacto. Tente de novo e, se a falha se repetir, relate-a.',
  },
} satisfies Catalogue;
