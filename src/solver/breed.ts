import { Random } from '../model/random';
import type { Candidate } from './archive';
import type { FrontIndex } from './front-index';
import { aimAt, type Direction } from './operators/aim';
import { Annealing } from './operators/anneal';
import { CoverSearch, type Schedule } from './operators/cover-search';
import { mutate, partitionCrossover, regionCrossover } from './operators/crossover';
import { addBargains, grow, mend, shrink } from './operators/greedy';
import { exploreNeighbours } from './operators/neighbours';
import { candidateOf, Harvest, type Workbench } from './operators/workbench';
import type { Selection } from './selection';

export type Method = 'greedy' | 'mend' | 'explore' | 'cover' | 'swap' | 'anneal';

/** Everything that decides a child, so that any thread makes the same one. */
export interface Recipe {
  seed: number;
  /** The child's number in the run. */
  index: number;
  method: Method;
  direction: Direction;
  schedule: Schedule;
  /** `mend` and `explore` work on each parent in turn; the other methods on the first. */
  parents: Int32Array[];
  mates: Int32Array[];
  mutates: boolean;
  prices?: Float32Array;
  front: FrontIndex;
}

export interface Brood {
  /** Null where no admissible plan was reached. */
  child: Candidate | null;
  /** Plans met on the way that may belong on the front. */
  found: Candidate[];
}

/** How far along the front a child's greedy chains reach, in units. */
const CHAIN = 12;

export function breed(selection: Selection, recipe: Recipe): Brood {
  const { method, parents, mates } = recipe;
  const bench: Workbench = {
    selection,
    aim: aimAt(selection.space, recipe.direction),
    random: new Random(recipe.seed, recipe.index),
    harvest: new Harvest(selection, recipe.front),
  };
  let prices = recipe.prices;
  selection.load(parents[0] ?? []);
  if (method === 'greedy') {
    addBargains(bench);
    grow(bench, Infinity, recipe.schedule.heat);
    mend(bench);
  } else if (method === 'mend' || method === 'explore') {
    for (const parent of parents) {
      selection.load(parent);
      bench.harvest.offer();
      if (method === 'explore') exploreNeighbours(bench);
      else if (!selection.isAdmissible) mend(bench);
    }
  } else if (method === 'anneal') {
    if (mates.length > 0) regionCrossover(bench, mates[0]);
    if (recipe.mutates) mutate(bench);
    const annealing = new Annealing(bench, prices);
    annealing.run(recipe.schedule);
    prices = annealing.prices;
    mend(bench);
  } else {
    if (recipe.mutates) mutate(bench);
    if (selection.size === 0) mend(bench);
    new CoverSearch(bench, method === 'swap').run(recipe.schedule);
    if (bench.aim.meetAll) mend(bench);
    for (const mate of mates.length > 0 ? [...parents, ...mates] : []) partitionCrossover(bench, mate);
  }

  const child = selection.isAdmissible ? candidateOf(selection) : null;
  if (child && method !== 'mend' && !selection.space.requireTargets) extend(bench, child.units, method);
  const found: Candidate[] = bench.harvest.found.entries;
  for (const candidate of child ? [child, ...found] : found) candidate.prices = prices;
  return { child, found };
}

/** Carries a child's gains to the larger and smaller plans beside it on the front. */
function extend(bench: Workbench, plan: Int32Array, method: Method): void {
  const steps = method === 'greedy' ? Infinity : Math.max(CHAIN, Math.ceil(plan.length / 16));
  bench.selection.load(plan);
  shrink(bench, steps);
  bench.selection.load(plan);
  grow(bench, steps);
}
