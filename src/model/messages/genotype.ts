import type { Catalogue } from './catalogue';

export const genotypeMessages = {} satisfies Catalogue;
