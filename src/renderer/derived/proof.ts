import { type FrontPoint, optimalityGap } from '../../model/front';
import type { ObjectiveName } from '../../model/scenario';

export interface RunShape {
  objectives: ObjectiveName[];
  featureCount: number;
}

type Claim = { kind: 'proven' | 'unknown' } | { kind: 'share' | 'features'; within: number };

/** Near full cover one feature is a huge share of those missing, so there a count says more. */
const COUNT_FROM_GAP = 0.05;
const MOST_COUNTED = 5;

/** How near optimal a point is known to be. Rounded up, so that it never claims more than is proven. */
export function claimOf(point: FrontPoint, { objectives, featureCount }: RunShape): Claim {
  if (point.proven) return { kind: 'proven' };
  const gap = optimalityGap(point);
  // At its bound yet unproven, a plan may still be beaten in the first objective, by an unknown margin.
  // A bound of zero says nothing at all.
  if (!gap || gap >= 1 || point.bound === null) return { kind: 'unknown' };
  const distance = Math.ceil(point.values[1] - point.bound);
  const countsFeatures = objectives[1] === 'missing' && point.values[1] === featureCount - point.targetsMet;
  if (countsFeatures && gap > COUNT_FROM_GAP && distance <= MOST_COUNTED)
    return { kind: 'features', within: distance };

  return { kind: 'share', within: Math.max(1, Math.ceil(gap * 1000 - 1e-9)) / 1000 };
}
