import type { Catalogue } from './catalogue';

export const exportMessages = {
  'export.plan': { en: 'Plan {id}', pt: 'Plano {id}' },
  'export.editedPlan': { en: 'Edited plan', pt: 'Plano editado' },
  'export.description': {
    en: '{plan} for {dataset}: {met, number} of {targets, number} targets met. Made with Vereda {version}.',
    pt: '{plan} para {dataset}: {met, number} de {targets, number} metas atingidas. Feito com o Vereda {version}.',
  },
  'export.simulated': {
    en: 'Simulated data: not for real decisions.',
    pt: 'Dados simulados: não use em decisões reais.',
  },
  'export.approximate': { en: 'Locations are approximate.', pt: 'As localizações são aproximadas.' },
} satisfies Catalogue;
