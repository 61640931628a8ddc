import { FREE } from '../../model/problem';
import type { Workbench } from './workbench';

/** Flips tried around one plan, and as many swaps. Smaller neighbourhoods are searched in full. */
const MOST_MOVES = 1500;

const WANDERS = 6;
const LONGEST_WANDER = 8;

/** Offers the plans along a few short random walks, which reach parts of the front that no small move does. */
export function wander({ selection, harvest, random }: Workbench): void {
  const { free } = selection.space;
  for (let walk = 0; walk < WANDERS; walk++) {
    const path = Array.from(
      { length: Math.min(LONGEST_WANDER, free.length) },
      () => free[random.below(free.length)],
    );
    for (const unit of path) {
      selection.flip(unit);
      harvest.offer();
    }
    for (const unit of path) selection.flip(unit);
  }
}

/** Pareto local search: offers the plans one flip or one swap away from the selection. */
export function exploreNeighbours({ selection, harvest, random }: Workbench): void {
  const { free, lock } = selection.space;
  const sample = (units: Int32Array, count: number): Int32Array =>
    units.length <= count
      ? units
      : Int32Array.from({ length: count }, () => units[random.below(units.length)]);
  const tryEach = (units: Int32Array): void => {
    for (const unit of units) {
      selection.flip(unit);
      harvest.offer();
      selection.flip(unit);
    }
  };
  // Every plan kept is a copy, so large plans get fewer tries.
  const moves = Math.ceil(MOST_MOVES / Math.max(1, selection.size / 200));
  const inside = selection.units.slice(0, selection.size).filter((unit) => lock[unit] === FREE);
  const outside = free.filter((unit) => !selection.chosen[unit]);
  tryEach(sample(inside, moves));
  tryEach(sample(outside, moves));
  const leaving = sample(inside, Math.ceil(Math.sqrt(moves)));
  for (const unit of leaving) {
    selection.flip(unit);
    tryEach(sample(outside, Math.ceil(moves / leaving.length)));
    selection.flip(unit);
  }
}
