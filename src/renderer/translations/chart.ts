import type { Catalogue } from '../../model/messages/catalogue';

export const chartTexts = {} satisfies Catalogue;
