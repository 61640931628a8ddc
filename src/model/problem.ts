import { type Amounts, heldAmounts } from './amounts';
import type { ObjectiveName } from './scenario';

export const FREE = 0;
export const LOCKED_IN = 1;
export const LOCKED_OUT = 2;

export type Objective =
  /** The sum of a value per unit. Only `min:` and `max:` objectives can have negative values. */
  | { name: ObjectiveName; kind: 'sum'; values: Float64Array; maximise: boolean }
  /** The absolute value of such a sum. */
  | { name: ObjectiveName; kind: 'zero'; values: Float64Array }
  | { name: ObjectiveName; kind: 'missing' | 'shortfall' | 'boundary' };

/** Unit u's neighbours are entries `start[u]` up to `start[u + 1]`; every pair is listed from both sides. */
export interface Boundary {
  start: Int32Array;
  neighbour: Int32Array;
  length: Float64Array;
  /** Per unit: the length that counts whenever it is chosen. */
  exposed: Float64Array;
}

/** A scenario reduced to numbers: all that the solver knows. */
export interface Problem {
  amounts: Amounts;
  /** Per feature. A target of 0 is always met. */
  target: Float64Array;
  /** Per feature, 0 or more: what it adds to `missing` while below target. */
  weight: Float64Array;
  /** Per unit: FREE, LOCKED_IN or LOCKED_OUT. */
  lock: Uint8Array;
  objectives: Objective[];
  requireTargets: boolean;
  /** Present where boundary is an objective. */
  boundary: Boundary | null;
}

/** Sums that differ by less than this share differ only by rounding. */
export const ROUNDING = 1e-9;

export const meetsTarget = (held: number, target: number): boolean => held >= target * (1 - ROUNDING);

export interface Evaluation {
  /** One per objective, as the user reads them: a `max:` value is not negated. */
  values: number[];
  targetsMet: number;
}

/** The definition of every objective. The solver's incremental sums are tested against it. */
export function evaluatePlan(problem: Problem, units: Int32Array): Evaluation {
  const held = heldAmounts(problem.amounts, units);
  let targetsMet = 0;
  let missing = 0;
  let shortfall = 0;
  problem.target.forEach((target, feature) => {
    if (meetsTarget(held[feature], target)) targetsMet++;
    else {
      missing += problem.weight[feature];
      shortfall += 1 - held[feature] / target;
    }
  });
  const values = problem.objectives.map((objective) => {
    if (objective.kind === 'sum') return sumOver(objective.values, units);
    if (objective.kind === 'zero') return Math.abs(sumOver(objective.values, units));
    if (objective.kind === 'missing') return missing;
    if (objective.kind === 'shortfall') return shortfall / Math.max(1, held.length);
    if (!problem.boundary) throw new Error('The boundary objective needs a boundary');
    return boundaryLength(problem.boundary, units);
  });
  return { values: values.map(withoutRoundingNoise), targetsMet };
}

/** Twelve significant digits, so that 0.1 + 0.2 and 0.3 are one value. */
export const withoutRoundingNoise = (value: number): number =>
  Number.isInteger(value) ? value + 0 : Number(value.toPrecision(12));

export function sumOver(values: Float64Array, units: Int32Array): number {
  let sum = 0;
  let magnitude = 0;
  for (const unit of units) {
    sum += values[unit];
    magnitude += Math.abs(values[unit]);
  }
  if (magnitude === Math.abs(sum)) return sum;
  // Terms that cancel leave noise as large as that of the terms, not of the result.
  const decimals = Math.min(100, Math.max(0, 11 - Math.floor(Math.log10(magnitude))));
  return Number(sum.toFixed(decimals));
}

export function boundaryLength({ start, neighbour, length, exposed }: Boundary, units: Int32Array): number {
  const chosen = new Uint8Array(exposed.length);
  for (const unit of units) chosen[unit] = 1;
  let total = 0;
  for (const unit of units) {
    total += exposed[unit];
    for (let edge = start[unit]; edge < start[unit + 1]; edge++) {
      if (!chosen[neighbour[edge]]) total += length[edge];
    }
  }
  return total;
}
