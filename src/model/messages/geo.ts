import type { Catalogue } from './catalogue';

export const geoMessages = {} satisfies Catalogue;
