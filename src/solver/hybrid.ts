import { Random } from '../model/random';
import type { Archive, Candidate, Entry } from './archive';
import type { Brood, Method, Recipe } from './breed';
import { type FrontIndex, indexFront } from './front-index';
import { crowdedTournament, type Ranked, survivors } from './nsga/survival';
import type { Direction } from './operators/aim';
import { candidateOf } from './operators/workbench';
import type { Settings } from './run/settings';
import { Selection } from './selection';
import { isCoverage, type Space, valuesFeatures } from './space';
import { Steering } from './steering';

/** The archive is thinned beyond this many units in all its plans, or this many points. */
const MOST_UNITS = 5e6;
const MOST_POINTS = { twoObjectives: 3000, more: 50_000 };
/** Entries of the amounts that a typical child's local search may read. */
const EFFORT = 2e7;

const EFFORT_SPREAD = 16;
const FEWEST_SWEEPS = 12;
const SWAP_SHARE = 0.25;
const END_SHARE = 0.2;

type Draft = Pick<Recipe, 'method' | 'direction' | 'parents'> & Partial<Recipe>;

/**
 * NSGA-II with informed starts, set-aware variation, local search and an archive. It asks for
 * children one by one and is told of them in the same order, so they can be made on any thread.
 */
export class HybridSearch {
  generations = 0;
  readonly steering: Steering;
  private population: Ranked<Candidate>[] = [];
  private offspring: Candidate[] = [];
  private asked = 0;
  private told = 0;
  private front: FrontIndex;
  private indexed = { version: 0, at: 0 };
  private readonly random: Random;
  private readonly scales: Selection;
  private readonly immigrants: Int32Array[] = [];

  constructor(
    private readonly space: Space,
    private readonly settings: Settings,
    private readonly archive: Archive,
  ) {
    this.random = new Random(settings.seed, -1);
    this.scales = new Selection(space);
    this.steering = new Steering(space, archive);
    this.front = indexFront([], space.axes.length);
  }

  /** Plans from elsewhere, which the next children mend and offer to the front. */
  welcome(plans: Int32Array[]): void {
    for (const plan of plans) this.immigrants.push(plan);
  }

  /** Takes a plan straight into the archive and the next generation, unless it needs mending first. */
  adopt(plan: Int32Array): void {
    const { scales, archive } = this;
    scales.load(plan);
    if (!scales.isAdmissible) {
      this.immigrants.push(plan);
      return;
    }
    const candidate = candidateOf(scales);
    candidate.prices = archive.entries[Math.max(0, archive.firstAbove(candidate.values[0]) - 1)]?.prices;
    archive.add(candidate);
    this.offspring.push(candidate);
  }

  ask(): Recipe {
    const { random, settings } = this;
    const draft =
      this.immigrants.length > 0
        ? this.immigration()
        : this.archive.entries.length
          ? this.variation()
          : this.start();
    const schedule = { sweeps: this.sweeps(), heat: random.next() };
    const defaults = { schedule, mates: [], mutates: false, front: this.currentFront() };
    return { ...defaults, ...draft, seed: settings.seed, index: this.asked++ };
  }

  tell({ child, found }: Brood): void {
    for (const candidate of found) this.archive.add(candidate);
    if (child) {
      this.archive.add(child);
      this.offspring.push(child);
    }
    if (found.length > 0) this.boundArchive();
    if (++this.told < this.settings.population) this.steering.measureFront();
    if (this.told % this.settings.population === 0) this.survival();
  }

  /** Parents, children and a sample of the archive compete by rank and crowding. */
  private survival(): void {
    const { entries } = this.archive;
    const count = this.settings.population;
    const elite = Array.from(
      { length: entries.length && count },
      () => entries[this.random.below(entries.length)],
    );
    const contenders = [...this.offspring, ...this.population.map(({ member }) => member), ...elite];
    const distinct = new Map(contenders.map((member) => [member.values.map(Math.fround).join(), member]));
    this.population = survivors([...distinct.values()], count);
    this.offspring = [];
    this.steering.measureFront();
    this.generations++;
  }

  /** Greedy plans, aimed at each objective in turn. */
  private start(): Draft {
    const { axes, requireTargets } = this.space;
    const direction = this.steering.towardsEnd((this.asked + axes.length - 1) % axes.length, this.random);
    const schedule = { sweeps: 0, heat: this.asked < axes.length ? 0 : 0.3 };
    const meetAll = requireTargets || direction.meetAll;
    return { method: 'greedy', direction: { ...direction, meetAll }, parents: [], schedule };
  }

  private immigration(): Draft {
    const count = Math.ceil(2e5 / Math.max(100, this.immigrants[0].length));
    return {
      method: 'mend',
      direction: this.steering.anywhere(this.random),
      parents: this.immigrants.splice(0, count),
    };
  }

  private variation(): Draft {
    const { random, settings } = this;
    if (this.asked < this.space.axes.length) return this.start();
    const method = this.method();
    if (method === 'explore')
      return { method, direction: this.steering.anywhere(random), parents: this.unexplored() };
    const { parent, direction } = this.selection();
    const crosses = random.next() < settings.crossover;
    return {
      method: method === 'swap' && direction.meetAll ? 'cover' : method,
      direction,
      parents: [this.anyPlanOf(parent)],
      mates: crosses ? Array.from({ length: method === 'anneal' ? 1 : 4 }, () => this.mateFor(parent)) : [],
      mutates: random.next() < settings.mutation,
      prices: parent.prices,
    };
  }

  private method(): Method {
    const { axes, free, isCovering, boundary } = this.space;
    const isSmall = free.length <= 100;
    const hasZero = axes.some(({ kind }) => kind === 'zero');
    const exploring = isSmall ? 0.6 : axes.length > 2 || hasZero ? 0.25 : 0.04;
    if (this.random.next() < exploring) return 'explore';
    if (!isCovering || !valuesFeatures(this.space)) return 'anneal';
    if ((boundary || hasZero) && this.random.next() < 0.5) return 'anneal';
    return this.random.next() < SWAP_SHARE ? 'swap' : 'cover';
  }

  /** Mostly a tournament's winner; at times an end of the front, above all the one that meets every target. */
  private selection(): { parent: Candidate; direction: Direction } {
    const { random, steering, population, space } = this;
    const { entries } = this.archive;
    const chance = random.next();
    if (chance < END_SHARE) {
      const coverage = space.axes.findIndex(isCoverage);
      const axis = coverage >= 0 && random.next() < 0.9 ? coverage : random.below(space.axes.length);
      const direction = steering.towardsEnd(axis, random);
      return { parent: steering.bestFor(direction), direction };
    }
    if (chance < 0.4 && (space.requireTargets || entries.length < 20)) {
      const direction = steering.anywhere(random);
      return { parent: steering.bestFor(direction), direction };
    }
    const byTournament = population.length > 0 && chance < 0.75;
    const parent = byTournament
      ? crowdedTournament(population, random)
      : entries[random.below(entries.length)];
    return { parent, direction: steering.around(parent, random) };
  }

  /** A plan from near the parent on the front, more often very near. */
  private mateFor(parent: Candidate): Int32Array {
    const { random } = this;
    const { entries } = this.archive;
    const distance = Math.floor((entries.length / 3 + 2) ** random.next());
    const at = this.archive.firstAbove(parent.values[0]) - 1 + (random.next() < 0.5 ? distance : -distance);
    return this.anyPlanOf(entries[Math.max(0, Math.min(entries.length - 1, at))]);
  }

  private anyPlanOf(parent: Candidate | Entry): Int32Array {
    return ('ties' in parent && parent.ties[this.random.below(parent.ties.length + 1)]) || parent.units;
  }

  /** The archive's plans whose neighbours were searched least. */
  private unexplored(): Int32Array[] {
    const { entries } = this.archive;
    const count = this.space.free.length <= 100 ? 64 : 2;
    const fewest = entries.reduce((least, { visits }) => Math.min(least, visits), Infinity);
    const waiting = entries.filter(({ visits }) => visits === fewest);
    const stride = Math.ceil(waiting.length / count);
    const first = this.random.below(stride);
    const picked = waiting.filter((_, at) => at % stride === first);
    for (const entry of picked) entry.visits++;
    return picked.map((entry) => this.anyPlanOf(entry));
  }

  /** Short local searches first, for an early front; then a steady mix of short and long ones. */
  private sweeps(): number {
    const { start, free, boundary } = this.space;
    const perSweep = start[start.length - 1] + (boundary?.neighbour.length ?? 0) + 10 * free.length;
    const effort = EFFORT * Math.min(1, (this.asked + 5) / 100) * EFFORT_SPREAD ** (this.random.next() - 0.5);
    return Math.ceil(
      Math.min(Math.max(FEWEST_SWEEPS, effort / Math.max(1, perSweep)), 10 + 2 * free.length, 5000),
    );
  }

  /** Indexing costs time in proportion to the front, so a large one is indexed less often. */
  private currentFront(): FrontIndex {
    const { entries, version } = this.archive;
    const patience = (entries.length * (this.space.axes.length - 1)) / 1000;
    if (version !== this.indexed.version && this.asked - this.indexed.at >= patience) {
      this.front = indexFront(
        entries.map(({ values }) => values),
        this.space.axes.length,
      );
      this.indexed = { version, at: this.asked };
    }
    return this.front;
  }

  private boundArchive(): void {
    const { entries } = this.archive;
    if (entries.length <= 20) return;
    const units = entries.reduce((sum, entry) => sum + entry.units.length * (1 + entry.ties.length), 0);
    const points =
      this.space.axes.length === 2 && this.space.free.length > 40
        ? MOST_POINTS.twoObjectives
        : MOST_POINTS.more;
    const room = Math.max(20, Math.min(points, (entries.length * MOST_UNITS) / units));
    if (entries.length > room) this.archive.thin(Math.ceil(0.85 * room));
  }
}
