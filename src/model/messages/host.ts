import type { Catalogue } from './catalogue';

export const hostMessages = {} satisfies Catalogue;
