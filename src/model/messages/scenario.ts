import type { Catalogue } from './catalogue';

export const scenarioMessages = {} satisfies Catalogue;
