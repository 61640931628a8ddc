import { FREE } from '../../model/problem';
import { MET } from '../space';
import { scoreOf } from './aim';
import type { Workbench } from './workbench';

/** The free units that are in just one of the selection and the mate. */
function differences({ selection }: Workbench, mate: Int32Array): Int32Array {
  const inMate = new Uint8Array(selection.chosen.length);
  const differing: number[] = [];
  for (const unit of mate) {
    inMate[unit] = 1;
    if (!selection.chosen[unit] && selection.space.lock[unit] === FREE) differing.push(unit);
  }
  for (const unit of selection.units.subarray(0, selection.size)) {
    if (!inMate[unit] && selection.space.lock[unit] === FREE) differing.push(unit);
  }
  return Int32Array.from(differing);
}

/** Groups the differences that interact: across an edge, or through a feature that the shared units do not meet. */
function independentParts(bench: Workbench, differing: Int32Array, byFeature: boolean): number[][] {
  const { selection } = bench;
  const { start, feature, share, boundary } = selection.space;
  const root = differing.map((_, at) => at);
  const find = (from: number): number => {
    let at = from;
    while (root[at] !== at) at = root[at] = root[root[at]];
    return at;
  };
  if (byFeature) {
    const shared = selection.held.slice();
    for (const unit of differing) {
      if (!selection.chosen[unit]) continue;
      for (let entry = start[unit]; entry < start[unit + 1]; entry++) shared[feature[entry]] -= share[entry];
    }
    const firstHolder = new Int32Array(shared.length).fill(-1);
    differing.forEach((unit, at) => {
      for (let entry = start[unit]; entry < start[unit + 1]; entry++) {
        if (shared[feature[entry]] >= MET) continue;
        if (firstHolder[feature[entry]] < 0) firstHolder[feature[entry]] = at;
        else root[find(at)] = find(firstHolder[feature[entry]]);
      }
    });
  }
  if (boundary) {
    const place = new Map(Array.from(differing, (unit, at) => [unit, at]));
    differing.forEach((unit, at) => {
      for (let edge = boundary.start[unit]; edge < boundary.start[unit + 1]; edge++) {
        const other = place.get(boundary.neighbour[edge]);
        if (other !== undefined) root[find(at)] = find(other);
      }
    });
  }
  const parts = new Map<number, number[]>();
  for (let at = 0; at < differing.length; at++) {
    const part = parts.get(find(at));
    if (part) part.push(differing[at]);
    else parts.set(find(at), [differing[at]]);
  }
  return [...parts.values()];
}

/**
 * Partition crossover: takes from the mate each independent part that improves the aim. On the way
 * it walks to the mate part by part, the best first, which passes the best plans between the two.
 */
export function partitionCrossover(bench: Workbench, mate: Int32Array): void {
  const { selection, aim, harvest } = bench;
  const flipAll = (units: number[]): void => {
    for (const unit of units) selection.flip(unit);
  };
  const before = scoreOf(selection, aim);
  const parts = independentParts(bench, differences(bench, mate), true).map((units) => {
    flipAll(units);
    harvest.offer();
    const change = scoreOf(selection, aim) - before;
    flipAll(units);
    return { units, change };
  });
  parts.sort((a, b) => a.change - b.change);
  for (const { units } of parts) {
    flipAll(units);
    harvest.offer();
  }
  for (const { units, change } of parts) {
    if (change < 0) continue;
    flipAll(units);
    harvest.offer();
  }
}

/** Narrows the core to the units of the selection and its mates, and returns a start: the union with the first mate. */
export function unionCrossover(bench: Workbench, mates: Int32Array[]): Int32Array {
  const { chosen, space } = bench.selection;
  const marks = chosen.slice();
  for (const [at, mate] of mates.entries()) for (const unit of mate) marks[unit] |= at === 0 ? 1 : 2;
  bench.core = space.free.filter((unit) => marks[unit]);
  return bench.core.filter((unit) => marks[unit] & 1);
}

/** Takes the mate's side in some connected patches of the map, or in some units where there is no map. */
export function regionCrossover(bench: Workbench, mate: Int32Array): void {
  const { selection, random } = bench;
  const chance = 0.5 * random.next();
  for (const patch of independentParts(bench, differences(bench, mate), false)) {
    if (random.next() < chance) for (const unit of patch) selection.flip(unit);
  }
}

/** Drops a unit and those around it, or adds such a patch where the unit drawn is outside the plan. */
export function mutate({ selection, random }: Workbench): void {
  const { free, lock, boundary } = selection.space;
  if (free.length === 0) return;
  const drops = selection.size > 0 && random.next() < 0.5;
  const centre = drops ? selection.units[random.below(selection.size)] : free[random.below(free.length)];
  const patch = new Set([centre]);
  const size = 1 + random.below(Math.ceil(selection.size / 8));
  for (const unit of patch) {
    if (lock[unit] === FREE && selection.chosen[unit] === Number(drops)) selection.flip(unit);
    if (!boundary || patch.size >= size) continue;
    for (const next of boundary.neighbour.subarray(boundary.start[unit], boundary.start[unit + 1]))
      patch.add(next);
  }
}
