import type { Catalogue } from './catalogue';

export const exportMessages = {} satisfies Catalogue;
