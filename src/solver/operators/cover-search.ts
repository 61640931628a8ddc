import { flipCost, scoreOf, typicalCost } from './aim';
import type { Workbench } from './workbench';

export interface Schedule {
  /** Passes over the free units. */
  sweeps: number;
  /** From 0, which only refines the plan, to 1, which melts it. */
  heat: number;
}

const HOTTEST = 0.35;
const COLDEST = 0.08;
const ADD = 0.5;
const GRAIN = 0.5;
const MARKUP = 0.3;
const REST = 2;
/** A hopeless unit sits out at most this many sweeps. */
const LONGEST_REST = 12;

/**
 * Annealing for covering problems. A move adds a unit and drops those that it makes not worth
 * their cost. Knowing each feature's only holder, that is valued from the added unit's row alone.
 */
export class CoverSearch {
  private readonly price: Float64Array;
  private readonly holderCount: Int32Array;
  /** Per feature: its chosen holders combined by exclusive or, which is the holder where there is one. */
  private readonly soleHolder: Int32Array;
  /** Per chosen unit: the price of the features that only it holds. */
  private readonly loss: Float64Array;
  private readonly relief: Float64Array;
  private readonly relieved: Int32Array;
  private readonly typical: number;

  constructor(
    private readonly bench: Workbench,
    /** Only swaps one unit for another, to reach plans that no weighted sum prefers. */
    private readonly keepsSize: boolean,
  ) {
    const { selection, aim } = bench;
    const { lock, open } = selection.space;
    this.holderCount = new Int32Array(open.length);
    this.soleHolder = new Int32Array(open.length);
    this.loss = new Float64Array(lock.length);
    this.relief = new Float64Array(lock.length);
    this.relieved = new Int32Array(open.length);
    const cost = typicalCost(selection, aim);
    this.price = featurePrices(bench, cost);
    const prices = this.price.filter((price) => price > 0);
    const meanPrice = prices.reduce((sum, price) => sum + price, 0) / Math.max(1, prices.length);
    // Where a unit is worth many features, plans differ by a few features, not by a unit.
    this.typical = meanPrice > 0 && meanPrice < cost ? meanPrice * (cost / meanPrice) ** GRAIN : cost;
    for (const unit of selection.units.subarray(0, selection.size)) this.count(unit, 1);
  }

  /** Leaves the selection at the best plan met. */
  run({ sweeps, heat }: Schedule): void {
    const { selection, aim, random, harvest } = this.bench;
    const { free } = selection.space;
    const wakes = new Int32Array(free.length);
    const hottest = COLDEST * (HOTTEST / COLDEST) ** heat;
    let best = { plan: selection.plan(), score: Infinity };
    for (let sweep = 0; sweep < sweeps; sweep++) {
      const temperature = sweep >= sweeps - 2 ? 1e-9 : hottest * (COLDEST / hottest) ** (sweep / sweeps);
      const scale = temperature * this.typical;
      for (
        let left = free.length, at = random.below(left);
        left > 0;
        left--, at = at ? at - 1 : free.length - 1
      ) {
        const unit = free[at];
        if (wakes[at] > sweep && !selection.chosen[unit]) continue;
        const allowance = -scale * Math.log(1 - random.next());
        const change = selection.chosen[unit] ? this.tryDrop(unit, allowance) : this.tryAdd(unit, allowance);
        if (change < allowance) harvest.offer();
        else wakes[at] = sweep + Math.min(LONGEST_REST, change / (REST * scale));
      }
      const score = scoreOf(selection, aim);
      if (sweep > sweeps / 2 && score <= best.score) best = { plan: selection.plan(), score };
    }
    selection.load(best.plan);
  }

  private tryDrop(unit: number, allowance: number): number {
    if (this.keepsSize || this.bench.selection.size === 1) return Infinity;
    const change = this.dropChange(unit);
    if (change < allowance) this.flip(unit);
    return change;
  }

  private tryAdd(unit: number, allowance: number): number {
    const { selection, aim } = this.bench;
    const { start, feature } = selection.space;
    const { price, holderCount, soleHolder, relief, relieved } = this;
    let added = flipCost(selection, aim, unit);
    let count = 0;
    for (let entry = start[unit], end = start[unit + 1]; entry < end; entry++) {
      const at = feature[entry];
      if (holderCount[at] > 1) continue;
      if (holderCount[at] === 0) added -= price[at];
      else if (price[at] > 0) {
        if (relief[soleHolder[at]] === 0) relieved[count++] = soleHolder[at];
        relief[soleHolder[at]] += price[at];
      }
    }
    let partner = -1;
    let partnerChange = Infinity;
    let savings = 0;
    for (let at = 0; at < count; at++) {
      const change = this.dropChange(relieved[at]) - relief[relieved[at]];
      relief[relieved[at]] = 0;
      if (change < 0) savings += change;
      if (change < partnerChange) {
        partner = relieved[at];
        partnerChange = change;
      }
    }
    if (this.keepsSize)
      return this.trySwap(unit, { partner, change: added + partnerChange, added }, allowance);
    // Far more units can be added than dropped, so plain additions are held to a stricter limit.
    const hoped =
      savings < 0 ? added + savings : Math.min(added + partnerChange, Math.max(added, added / ADD));
    if (hoped >= allowance) return hoped;

    const flipped = [unit];
    let change = added;
    this.flip(unit);
    for (let at = -1; at < count && partner >= 0; at++) {
      const other = at < 0 ? partner : relieved[at];
      if (!selection.chosen[other]) continue;
      const dropped = this.dropChange(other);
      if (dropped >= 0 && !(at < 0 && added > 0 && added + dropped <= hoped)) continue;
      change += dropped;
      this.flip(other);
      flipped.push(other);
    }
    if (change >= allowance) for (const other of flipped) this.flip(other);
    return change;
  }

  /** Swaps with the best partner that shares a feature, or with an unrelated unit if that is better. */
  private trySwap(
    unit: number,
    best: { partner: number; change: number; added: number },
    allowance: number,
  ): number {
    const { selection, random } = this.bench;
    const stranger = selection.units[random.below(selection.size)];
    const strangerChange = selection.space.lock[stranger] ? Infinity : best.added + this.dropChange(stranger);
    const change = Math.min(best.change, strangerChange);
    if (change < allowance) {
      this.flip(unit);
      this.flip(strangerChange < best.change ? stranger : best.partner);
    }
    return change;
  }

  private dropChange(unit: number): number {
    return this.loss[unit] + flipCost(this.bench.selection, this.bench.aim, unit);
  }

  private flip(unit: number): void {
    this.count(unit, this.bench.selection.chosen[unit] ? -1 : 1);
    this.bench.selection.flip(unit);
  }

  private count(unit: number, sign: number): void {
    const { start, feature } = this.bench.selection.space;
    const { price, holderCount, soleHolder, loss } = this;
    for (let entry = start[unit], end = start[unit + 1]; entry < end; entry++) {
      const at = feature[entry];
      if (holderCount[at] === 1) loss[soleHolder[at]] -= price[at];
      holderCount[at] += sign;
      soleHolder[at] ^= unit;
      if (holderCount[at] === 1) loss[soleHolder[at]] += price[at];
    }
  }
}

/** A feature's penalty, but little more than its cheapest holder costs: that keeps the best plans and flattens the way to them. */
function featurePrices({ selection, aim }: Workbench, typical: number): Float64Array {
  const { start, feature, free, open, boundary } = selection.space;
  const cheapest = new Float64Array(open.length).fill(Infinity);
  for (const unit of free) {
    const cost = Math.max(0, aim.unitCost[unit]) + (boundary ? 2 * typical : 0);
    for (let entry = start[unit], end = start[unit + 1]; entry < end; entry++) {
      if (cost < cheapest[feature[entry]]) cheapest[feature[entry]] = cost;
    }
  }
  return cheapest.map((cost, at) =>
    cost === Infinity ? 0 : Math.min(aim.missPenalty[at] + aim.shortfallPenalty, cost + MARKUP * typical),
  );
}
