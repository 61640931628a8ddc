import FlatQueue from 'flatqueue';
import { rowIndices } from '../../model/amounts';
import { FREE } from '../../model/problem';
import { MET } from '../space';
import { flipCost } from './aim';
import type { Workbench } from './workbench';

/** Stands in for a cost of nothing, so that free units still rank by what they hold. */
const NEXT_TO_NOTHING = 1e-12;
/** With so few features short, their holders are quicker to list than all units. */
const FEW_FEATURES = 30;
/** Where targets take many units, a unit this near the best merit will do, which spares most valuations. */
const NEAR_ENOUGH = 0.985;
/** A long chain offers only so many of its plans, since each is a copy. */
const MOST_OFFERED_UNITS = 6e5;

/** Offers every plan of a chain of small plans, and an even sample of a chain of large ones. */
function chainOfferer({ selection, harvest }: Workbench, steps: number): (step: number) => void {
  let last = -Infinity;
  return (step) => {
    const { size } = selection;
    const stride = Math.min(size / 20, (size * Math.min(steps, size)) / MOST_OFFERED_UNITS);
    if (step - last < stride) return;
    last = step;
    harvest.offer();
  };
}

/** Adds the unit that gains most for its cost, `steps` times or until nothing gains. */
export function grow(bench: Workbench, steps = Infinity, jitter = 0): void {
  const { selection, aim, random } = bench;
  const { start, feature, share, holders, lock } = selection.space;
  const { held, chosen } = selection;
  const merit = (unit: number): number => {
    let gain = 0;
    for (let entry = start[unit], end = start[unit + 1]; entry < end; entry++) {
      const at = feature[entry];
      if (held[at] >= MET) continue;
      const lacking = 1 - held[at];
      const filled = Math.min(share[entry], lacking);
      gain += filled * (aim.shortfallPenalty + aim.missPenalty[at] / (aim.meetAll ? 1 : lacking));
    }
    return gain / Math.max(NEXT_TO_NOTHING, flipCost(selection, aim, unit));
  };

  // Merits mostly fall as the plan grows, so a unit is only valued again when it comes to the top.
  const queue = new FlatQueue<number>();
  const luck = new Float32Array(lock.length);
  const enqueue = (unit: number): void => {
    if (luck[unit] || chosen[unit] || lock[unit] !== FREE) return;
    luck[unit] = 1 + (jitter + 1e-4) * random.next();
    queue.push(unit, -merit(unit) * luck[unit]);
  };
  if (selection.unmet > FEW_FEATURES) bench.core.forEach(enqueue);
  else {
    held.forEach((share, at) => {
      if (share < MET) rowIndices(holders, at).forEach(enqueue);
    });
  }
  const nearEnough = selection.space.isCovering ? 1 : NEAR_ENOUGH;
  const offer = chainOfferer(bench, steps);
  for (let step = 0; step < steps && queue.length > 0 && selection.unmet > 0; ) {
    const unit = queue.pop() as number;
    const priority = chosen[unit] ? 0 : -merit(unit) * luck[unit];
    if (priority === 0) continue;
    if (priority > (queue.peekValue() ?? 0) * nearEnough) {
      queue.push(unit, priority);
      continue;
    }
    selection.flip(unit);
    offer(step++);
    const { boundary } = selection.space;
    if (!boundary) continue;
    for (const next of boundary.neighbour.subarray(boundary.start[unit], boundary.start[unit + 1])) {
      if (luck[next] && !chosen[next]) queue.push(next, -merit(next) * luck[next]);
    }
  }
  bench.harvest.offer();
}

/** Drops the unit that loses least for its cost, `steps` times; with no steps, while that improves the aim. */
export function shrink(bench: Workbench, steps?: number): void {
  const { selection, aim, random } = bench;
  const { start, feature, share, lock } = selection.space;
  const { held } = selection;
  const worth = (unit: number): number => {
    const saving = -flipCost(selection, aim, unit);
    if (saving < 0) return Infinity;
    let loss = 0;
    for (let entry = start[unit], end = start[unit + 1]; entry < end; entry++) {
      const before = held[feature[entry]];
      const after = before - share[entry];
      if (after >= MET) continue;
      loss += aim.shortfallPenalty * (Math.min(1, before) - after);
      if (before >= MET) loss += aim.missPenalty[feature[entry]];
    }
    // Of the units that lose nothing, the dearest goes first.
    return loss > 0 ? loss / Math.max(NEXT_TO_NOTHING, saving) : -saving;
  };

  const queue = new FlatQueue<number>();
  const luck = (): number => 1 - 1e-4 * random.next();
  for (const unit of selection.units.subarray(0, selection.size)) {
    if (lock[unit] === FREE) queue.push(unit, worth(unit) * luck());
  }
  const offer = chainOfferer(bench, steps ?? selection.size);
  for (let step = 0; step < (steps ?? Infinity) && queue.length > 0 && selection.size > 1; ) {
    const queued = queue.peekValue() as number;
    const unit = queue.pop() as number;
    const now = worth(unit);
    if (now > queued + 2e-4 * Math.abs(queued)) queue.push(unit, now);
    else if (now >= (steps === undefined ? 1 : Infinity)) break;
    else {
      selection.flip(unit);
      if (steps !== undefined) offer(step++);
    }
  }
  bench.harvest.offer();
}

/** Adds the units that improve the aim by themselves, such as those with a value to maximise. */
export function addBargains({ selection, aim }: Workbench): void {
  for (const unit of selection.space.free) {
    if (!selection.chosen[unit] && flipCost(selection, aim, unit) < 0) selection.flip(unit);
  }
}

/** Makes the selection admissible, then drops what does not pay its way. */
export function mend(bench: Workbench): void {
  const { selection, aim, random } = bench;
  const { free } = selection.space;
  const { core } = bench;
  bench.core = free;
  if (aim.meetAll) grow(bench);
  bench.core = core;
  if (selection.size === 0 && free.length > 0) selection.flip(free[random.below(free.length)]);
  shrink(bench);
}
