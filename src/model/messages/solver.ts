import type { Catalogue } from './catalogue';

export const solverMessages = {} satisfies Catalogue;
