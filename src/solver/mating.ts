import type { Random } from '../model/random';
import type { Archive, Candidate, Entry } from './archive';
import { crowdedTournament, type Ranked } from './nsga/survival';
import type { Direction } from './operators/aim';
import type { Steering } from './steering';

/** How parents are chosen. The rest are the archive's newest entries, where the front is still moving. */
const END_SHARE = 0.08;
const DIRECTION_SHARE = 0.45;
const TOURNAMENT_SHARE = 0.7;
const NEWEST_OF = 3;

/** Chooses parents and mates. */
export class Mating {
  constructor(
    private readonly steering: Steering,
    private readonly archive: Archive,
    private readonly random: Random,
  ) {}

  /** Mostly a crowded tournament's winner, with the direction in which it does best. */
  select(population: readonly Ranked<Candidate>[]): { parent: Candidate; direction: Direction } {
    const { random, steering } = this;
    const chance = random.next();
    if (chance < END_SHARE + DIRECTION_SHARE) {
      const direction = chance < END_SHARE ? steering.towardsAnyEnd() : steering.anyDirection();
      if (direction) return { parent: steering.bestFor(direction), direction };
    }
    const byTournament = population.length > 0 && random.next() < TOURNAMENT_SHARE;
    const parent = byTournament ? crowdedTournament(population, random) : this.recentEntry();
    return { parent, direction: steering.around(parent) };
  }

  /** A plan from near the parent on the front, more often very near. */
  mateFor(parent: Candidate): Int32Array {
    const { random, archive } = this;
    const { entries } = archive;
    const distance = Math.floor((entries.length / 3 + 2) ** random.next());
    const at = archive.positionOf(parent.values) + (random.next() < 0.5 ? distance : -distance);
    return this.planOf(entries[Math.max(0, Math.min(entries.length - 1, at))]);
  }

  /** Its plan, or one that ties with it. */
  planOf(parent: Candidate | Entry): Int32Array {
    return ('ties' in parent && parent.ties[this.random.below(parent.ties.length + 1)]) || parent.units;
  }

  /** The parent's prices, else those of its nearest neighbour that has any. */
  pricesNear({ values, prices }: Candidate): Float32Array | undefined {
    const { entries } = this.archive;
    const at = this.archive.positionOf(values);
    let nearest = prices;
    for (let distance = 0; !nearest && distance <= entries.length / 4; distance++) {
      nearest = entries[at + distance]?.prices ?? entries[at - distance]?.prices;
    }
    return nearest;
  }

  /** An even sample of the archive's plans whose neighbours were searched least. */
  unexplored(count: number): Int32Array[] {
    const { entries } = this.archive;
    const fewest = entries.reduce((least, { visits }) => Math.min(least, visits), Infinity);
    const waiting = entries.filter(({ visits }) => visits === fewest);
    const stride = Math.ceil(waiting.length / count);
    const first = this.random.below(stride);
    const picked = waiting.filter((_, at) => at % stride === first);
    for (const entry of picked) entry.visits++;
    return picked.map((entry) => this.planOf(entry));
  }

  private recentEntry(): Entry {
    const { entries } = this.archive;
    const drawn = Array.from(
      { length: 1 + this.random.below(NEWEST_OF) },
      () => entries[this.random.below(entries.length)],
    );
    return drawn.reduce((newest, entry) => (entry.born > newest.born ? entry : newest));
  }
}
