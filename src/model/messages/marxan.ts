import type { Catalogue } from './catalogue';

export const marxanMessages = {} satisfies Catalogue;
