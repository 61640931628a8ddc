import { isConcave } from '../space';
import { grow, shrink } from './greedy';
import type { Workbench } from './workbench';

/** A child's chains reach this share of its size along the front, and at least so many units. */
const REACH = 0.06;
const CONCAVE_REACH = 0.2;
const FEWEST_STEPS = 12;
/** The share of the plan that may change before all units are valued afresh. */
const LEG = 0.03;

/** Carries the selection's gains to the larger and smaller plans beside it on the front. */
export function extend(bench: Workbench, leastSteps = FEWEST_STEPS): void {
  const { selection } = bench;
  if (selection.space.requireTargets) return;
  const plan = selection.units.slice(0, selection.size);
  const steps = Math.max(
    leastSteps,
    Math.ceil(plan.length * (isConcave(selection.space) ? CONCAVE_REACH : REACH)),
  );
  for (const chain of [shrink, grow]) {
    walk(bench, chain, steps);
    selection.load(plan);
  }
}

/** The given free units, with greedy additions or removals that bring them to the selection's size. */
export function resized(bench: Workbench, units: Int32Array): Int32Array {
  const { selection } = bench;
  const plan = selection.plan();
  selection.load(units);
  const excess = selection.size - plan.length;
  if (excess !== 0) (excess > 0 ? shrink : grow)(bench, Math.abs(excess));
  const result = bench.core.filter((unit) => selection.chosen[unit]);
  selection.load(plan);
  return result;
}

/** Runs a greedy chain. Where one unit makes another worth more, a chain's valuations go stale, so it runs in legs. */
export function walk(
  bench: Workbench,
  chain: (bench: Workbench, steps: number) => void,
  steps: number,
): void {
  const { selection } = bench;
  for (let left = steps, size = -1; left > 0 && size !== selection.size; ) {
    size = selection.size;
    const leg = isConcave(selection.space) ? Math.min(left, 1 + Math.floor(size * LEG)) : left;
    chain(bench, leg);
    left = leg === left ? 0 : left - leg;
  }
}
