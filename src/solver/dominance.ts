import { ROUNDING } from '../model/problem';

/** Objective values, all minimised. */
export type Values = ArrayLike<number>;

/** How far another value may lie from this one and still equal it. */
export const slack = (value: number, noise: number): number => Math.abs(value) * ROUNDING + noise;

/** Whether `a` is no worse than `b` in every objective, rounding aside. */
export function covers(a: Values, b: Values, noise: Values): boolean {
  for (let axis = 0; axis < a.length; axis++) {
    if (a[axis] > b[axis] && a[axis] > b[axis] + slack(b[axis], noise[axis])) return false;
  }
  return true;
}

export const ties = (a: Values, b: Values, noise: Values): boolean =>
  covers(a, b, noise) && covers(b, a, noise);

export function compareValues(a: Values, b: Values): number {
  for (let axis = 0; axis < a.length; axis++) if (a[axis] !== b[axis]) return a[axis] - b[axis];
  return 0;
}
