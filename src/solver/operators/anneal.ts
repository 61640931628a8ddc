import { MET } from '../space';
import { flipCost, typicalCost } from './aim';

import type { Schedule, Workbench } from './workbench';

const HOTTEST = 0.5;
const COLDEST = 0.01;
const SOFTEST = 0.03;
const STIFFEST = 0.7;
const LEARNING = 0.05;
const REST = 3;
const LONGEST_REST = 16;
const FLOOR = 0.003;
const DECAY = 0.3;

/**
 * Annealing for any targets, with or without boundary, on an augmented Lagrangian. Each feature has
 * a price that rises while it is short and falls while it is in surplus; within a sweep the price
 * also leans against each step away from the target, more stiffly as the plan cools.
 */
export class Annealing {
  /** Per feature: the Lagrangian price of its whole target, in typical costs. */
  readonly prices: Float32Array;
  /** Per feature: the share that a typical holder brings, and the share to reach. */
  private readonly step: Float64Array;
  private readonly goal: Float64Array;
  /** Per feature, four numbers: the price at the goal, its slope, its ceiling and the goal. */
  private readonly curve: Float64Array;
  /** For presence data, per feature: the worth of one holder more, then that of the last one. */
  private readonly worth: Float64Array;
  private readonly typical: number;
  private readonly zeroAxes: number[];

  constructor(private readonly bench: Workbench) {
    const { space } = bench.selection;
    const { available, target, isPresence, axes } = space;
    this.typical = typicalCost(bench.selection, bench.aim);
    this.step = space.typicalShare;
    this.goal = available.map((most, at) =>
      Math.min(most, isPresence && target[at] > 0 ? Math.ceil(target[at] * MET) * this.step[at] : 1),
    );
    const perUnit = Math.max(1, space.start[space.lock.length] / Math.max(1, space.free.length));
    this.prices = bench.prices?.slice() ?? Float32Array.from(this.step, (step) => 1 / (perUnit * step));
    this.curve = new Float64Array(4 * available.length);
    this.worth = new Float64Array(2 * available.length);
    this.zeroAxes = axes.flatMap(({ kind }, axis) => (kind === 'zero' ? [axis] : []));
  }

  run({ sweeps, heat }: Schedule): void {
    const { selection, random, harvest } = this.bench;
    const { free } = selection.space;
    const wakes = new Int32Array(free.length);
    for (let sweep = 0; sweep < sweeps; sweep++) {
      const warmth = heat * (1 - sweep / sweeps);
      const temperature = this.typical * COLDEST * (HOTTEST / COLDEST) ** warmth;
      const scale = sweep >= sweeps - 2 ? 1e-9 * temperature : temperature;
      this.reprice(STIFFEST * (SOFTEST / STIFFEST) ** Math.min(1, 1.5 * warmth), warmth);
      const stride = coprimeStride(free.length, random.next());
      for (let left = free.length, at = random.below(left); left > 0; left--) {
        at += at + stride < free.length ? stride : stride - free.length;
        if (wakes[at] > sweep) continue;
        const change = this.change(free[at]);
        if (change <= 0 || (change < 12 * scale && random.next() < Math.exp(-change / scale)))
          this.flip(free[at]);
        else
          wakes[at] =
            sweep +
            Math.min(
              LONGEST_REST,
              (change / (REST * temperature + 0.03 * this.typical)) * (0.5 + random.next()),
            );
      }
      if (warmth < 0.3) harvest.offer();
    }
  }

  private change(unit: number): number {
    const { selection, aim } = this.bench;
    const { start, feature, share, axes, isPresence } = selection.space;
    const side = selection.chosen[unit];
    const sign = 1 - 2 * side;
    let worth = 0;
    if (isPresence) {
      const table = this.worth;
      for (let entry = start[unit], end = start[unit + 1]; entry < end; entry++)
        worth += table[2 * feature[entry] + side];
    } else {
      for (let entry = start[unit], end = start[unit + 1]; entry < end; entry++) {
        worth +=
          share[entry] *
          this.priceAt(feature[entry], selection.held[feature[entry]] + 0.5 * sign * share[entry]);
      }
    }
    let change = flipCost(selection, aim, unit) - sign * worth;
    for (let at = 0; at < this.zeroAxes.length; at++) {
      const axis = this.zeroAxes[at];
      const sum = selection.sums[axis];
      change += aim.weights[axis] * (Math.abs(sum + sign * axes[axis].perUnit[unit]) - Math.abs(sum));
    }
    return change;
  }

  private priceAt(feature: number, held: number): number {
    const { curve } = this;
    const price = curve[4 * feature] + curve[4 * feature + 1] * (curve[4 * feature + 3] - held);
    return price <= 0 ? 0 : Math.min(price, curve[4 * feature + 2]);
  }

  private flip(unit: number): void {
    const { selection } = this.bench;
    const { start, feature, isPresence } = selection.space;
    selection.flip(unit);
    if (!isPresence) return;
    for (let entry = start[unit], end = start[unit + 1]; entry < end; entry++) this.tabulate(feature[entry]);
  }

  private tabulate(feature: number): void {
    const held = this.bench.selection.held[feature];
    const step = this.step[feature];
    this.worth[2 * feature] = step * this.priceAt(feature, held + step / 2);
    this.worth[2 * feature + 1] = step * this.priceAt(feature, held - step / 2);
  }

  private reprice(stiffness: number, warmth: number): void {
    const { selection, aim } = this.bench;
    const { prices, curve, step, goal, typical } = this;
    const { open, isPresence } = selection.space;
    for (let at = 0; at < prices.length; at++) {
      if (!open[at]) continue;
      const lacking = goal[at] - selection.held[at];
      const steps = lacking / step[at];
      // A feature is worth its penalty spread over what it lacks. While warm, that is its whole
      // target, as in the linear relaxation; once cold, features far from their target are given up.
      const spread = Math.max(step[at], lacking, warmth * warmth);
      const resolve = steps > 1.5 && !aim.meetAll ? Math.max(warmth, 1 / steps) : 1;
      const ceiling = aim.shortfallPenalty + (aim.missPenalty[at] * Math.min(1, 2 * resolve)) / spread;
      const push = Math.max(-2, Math.min(2, steps > 1e-6 && warmth < 0.3 ? Math.max(steps, 0.5) : steps));
      const learnt = prices[at] * (1 + LEARNING * push * (push < 0 && warmth < 0.3 ? DECAY : 1));
      prices[at] = Math.max(FLOOR / step[at], Math.min(learnt, ceiling / typical, 1e3 / step[at]));
      curve[4 * at] = prices[at] * typical;
      curve[4 * at + 1] = (curve[4 * at] * stiffness) / step[at];
      curve[4 * at + 2] = ceiling;
      curve[4 * at + 3] = goal[at];
      if (isPresence) this.tabulate(at);
    }
  }
}

/** A step that visits every position once, in an order unrelated to the map. */
function coprimeStride(count: number, chance: number): number {
  const gcd = (a: number, b: number): number => (b ? gcd(b, a % b) : a);
  let stride = Math.max(1, Math.floor(count * chance));
  while (gcd(count, stride) > 1) stride--;
  return stride;
}
