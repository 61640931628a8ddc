import type { Catalogue } from '../../model/messages/catalogue';

export const mapTexts = {} satisfies Catalogue;
