import { join } from 'node:path';
import type { Dataset } from '../model/dataset';
import type { ImportOptions } from '../model/import-options';
import type { Example } from './contract';

const bundled = (file: string): string => join(BUNDLE_DIRECTORY, 'examples', file);

export const EXAMPLES: Record<Example, { paths: string[]; options: ImportOptions }> = {
  baru: { paths: [bundled('baru/alleles.csv')], options: { unitsFile: bundled('baru/populations.csv') } },
  simulated: { paths: [bundled('simulated-south-america.csv.gz')], options: {} },
};

export function labelBaru(dataset: Dataset): Dataset {
  const { geometry } = dataset;
  return {
    ...dataset,
    name: 'Baru (Dipteryx alata)',
    unitKind: 'populations',
    featureKind: 'alleles',
    geometry: geometry.kind === 'points' ? { ...geometry, approximate: true } : geometry,
    credit:
      'Almeida (2016), Algoritmos Multiobjetivos para Planejamento Sistemático de Conservação, Universidade de Brasília; Diniz-Filho et al. (2012), Conservation Genetics 13:1085–1093',
  };
}

/** Simulated species say so in their names, so the label survives any copy or cut of the file. */
export const isSimulated = ({ featureNames }: Dataset): boolean =>
  featureNames.every((name) => /simulated/i.test(name));
