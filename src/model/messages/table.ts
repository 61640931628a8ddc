import type { Catalogue } from './catalogue';

export const tableMessages = {} satisfies Catalogue;
