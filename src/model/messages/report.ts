import type { Catalogue } from './catalogue';

export const reportMessages = {} satisfies Catalogue;
