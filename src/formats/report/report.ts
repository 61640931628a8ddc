import type { Proposal } from '../../model/proposal';
import type { Reserve } from '../export/reserves';
import type { Voice } from './voice';

/** The largest reserves get a row of the table and a name on the map. */
export const RESERVES_LISTED = 20;

/** What every part of the report is written from. */
export interface Report {
  proposal: Proposal;
  reserves: Reserve[];
  voice: Voice;
}
