/** The number of units that are in one plan and not the other. Both are in rising order. */
function planDistance(a: Int32Array, b: Int32Array): number {
  let common = 0;
  for (let inA = 0, inB = 0; inA < a.length && inB < b.length; ) {
    if (a[inA] < b[inB]) inA++;
    else if (a[inA] > b[inB]) inB++;
    else {
      common++;
      inA++;
      inB++;
    }
  }
  return a.length + b.length - 2 * common;
}

/** Starts from the first plan, and keeps taking the one furthest from all those taken. */
export function mostDifferent(plans: Int32Array[], count: number): number[] {
  const taken: number[] = [];
  const nearest = plans.map(() => Infinity);
  while (taken.length < Math.min(count, plans.length)) {
    const next = nearest.reduce((best, distance, at) => (distance > nearest[best] ? at : best), 0);
    taken.push(next);
    plans.forEach((plan, at) => {
      nearest[at] = Math.min(nearest[at], planDistance(plan, plans[next]));
    });
  }
  return taken;
}
