import type { Front } from '../model/front';

/** Per unit, its share of the front's plans that meet every target or, failing that, the most. */
export function selectionFrequency(
  front: Front,
  unitCount: number,
): { frequency: Float64Array; frequencyPlans: number } {
  const most = front.reduce((met, point) => Math.max(met, point.targetsMet), 0);
  const plans = front.flatMap((point) => (point.targetsMet === most ? point.plans : []));
  const counts = new Float64Array(unitCount);
  for (const plan of plans) for (const unit of plan) counts[unit]++;
  return {
    frequency: counts.map((count) => count / Math.max(1, plans.length)),
    frequencyPlans: plans.length,
  };
}
