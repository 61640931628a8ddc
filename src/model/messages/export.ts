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
  'export.noGeometry': {
    en: 'These units have no place on the map, and this format needs one. Export CSV, GeoJSON or Marxan instead, or open the data with its planning units’ polygons (--units).',
    pt: 'Estas unidades não têm lugar no mapa, e este formato precisa de um. Exporte em CSV, GeoJSON ou Marxan, ou abra os dados com os polígonos das unidades (--units).',
  },
  'export.pointsAsRaster': {
    en: 'These units are points, which have no area to fill in a GeoTIFF. Export GeoPackage or GeoJSON instead.',
    pt: 'Estas unidades são pontos, sem área para preencher em um GeoTIFF. Exporte em GeoPackage ou GeoJSON.',
  },
  'export.rasterTooLarge': {
    en: 'The cells are so scattered that a GeoTIFF would need {width, number} × {height, number} pixels. Export GeoPackage instead, or choose a smaller region.',
    pt: 'As células estão tão dispersas que um GeoTIFF precisaria de {width, number} × {height, number} pixels. Exporte em GeoPackage ou escolha uma região menor.',
  },
  'export.unwritableProjection': {
    en: 'Vereda cannot describe this grid’s projection ({projection}) in a GeoTIFF. Export GeoPackage instead, or open the data on a grid of degrees (--cell-size).',
    pt: 'O Vereda não consegue descrever a projeção desta grade ({projection}) em um GeoTIFF. Exporte em GeoPackage ou abra os dados em uma grade de graus (--cell-size).',
  },
  'export.damagedCompanion': {
    en: '{file} is damaged or comes from a newer Vereda. Export the Marxan folder again, or remove this file to go on without the names, weights and outlines that it holds.',
    pt: '{file} está danificado ou vem de um Vereda mais novo. Exporte a pasta do Marxan de novo, ou remova este arquivo para seguir sem os nomes, pesos e contornos que ele guarda.',
  },
  'export.staleCompanion': {
    en: 'The planning units have changed since {file} was written, so its names, weights and outlines were not used.',
    pt: 'As unidades de planejamento mudaram desde que {file} foi gravado; por isso seus nomes, pesos e contornos não foram usados.',
  },
} satisfies Catalogue;
