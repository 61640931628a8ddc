import type { Catalogue } from '../../model/messages/catalogue';

export const windowTexts = {} satisfies Catalogue;
