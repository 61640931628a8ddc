import { setImmediate } from 'node:timers/promises';
import { occurrenceCount } from '../../model/amounts';
import type { Front } from '../../model/front';
import { type Message, message } from '../../model/message';
import { AlternativeSampler } from '../alternatives';
import { Archive } from '../archive';
import { HybridSearch } from '../hybrid';
import { isSmall } from '../portfolio';
import { type Presolved, presolve } from '../presolve';
import { buildSpace, MET, type Space } from '../space';
import { Convergence } from './convergence';
import { FrontBuilder } from './front-builder';
import { Nursery } from './nursery';
import { BreederPool } from './pool';
import { Proof } from './proof';
import type { Assignment, Ending } from './protocol';
import { isRepeatable } from './settings';
import type { Watch } from './watch';

const TICK_MILLISECONDS = 25;
/** The prover's steps after the last generation of a repeatable run. */
const MOST_CLOSING_STEPS = 4;
/** Until so far into the run, a search that no longer improves waits for a proof still under way. */
const PROOF_PATIENCE_SECONDS = 50;
/** In a short run a covering search first gets every core, since a good front matters more than its proof. */
const SHORT_SECONDS = 5;
const HEAD_START_SHARE = 0.6;
const SLICE_SECONDS = 0.03;

/** Beyond this many occurrences, a second copy of them for the sake of alternatives is too dear. */
const MOST_OCCURRENCES_TWICE = 5e7;

/** One run of the hybrid search: children from the pool, plans and bounds from the prover, and the rules for stopping. */
export class HybridRun {
  private readonly pool: BreederPool;
  private readonly proof: Proof;
  private readonly presolved: Presolved;
  private readonly space: Space;
  private readonly archive: Archive;
  private readonly search: HybridSearch;
  private readonly nursery: Nursery;
  private readonly builder: FrontBuilder;
  private readonly convergence: Convergence;
  private sampler?: AlternativeSampler;
  private isStill = false;
  private proofSteps = 0;
  private nextCheck = 0;
  private wakeUp = (): void => {};

  constructor(
    private readonly assignment: Assignment,
    private readonly watch: Watch,
  ) {
    const { problem, settings, startPlans } = assignment;
    const wake = (): void => this.wakeUp();
    this.pool = new BreederPool(settings.threads);
    this.proof = new Proof(assignment, { watch, pool: this.pool, wake });
    this.presolved = presolve(problem);
    this.space = buildSpace(this.presolved.problem);
    this.pool.share(this.space);
    this.archive = new Archive(this.space.axes.map(({ noise }) => noise));
    this.search = new HybridSearch(this.space, settings, this.archive);
    this.search.welcome(startPlans.map((plan) => this.reduced(plan)));
    this.nursery = new Nursery(this.search, settings, { pool: this.pool, wake });
    this.builder = new FrontBuilder(problem, this.space, this.presolved.units);
    this.convergence = new Convergence(this.archive);
  }

  async run(): Promise<Ending> {
    const { watch, space } = this;
    const isHopeless =
      space.free.length + space.lockedIn.length === 0 ||
      (space.requireTargets && space.available.some((share) => share < MET));
    if (isHopeless) watch.end('proven');
    const ticker = setInterval(() => this.wakeUp(), TICK_MILLISECONDS);
    await (isRepeatable(this.assignment.settings) ? this.runInStep() : this.runFreely());
    clearInterval(ticker);
    this.pool.close();
    void this.proof.prover.close();
    const stopReason = watch.reason ?? 'generations';
    return {
      front: this.finalFront(),
      stopReason,
      generations: this.search.generations,
      notes: this.notes(),
    };
  }

  /** Search and proof each go at their own pace. */
  private async runFreely(): Promise<void> {
    const { watch, proof, archive, nursery, space } = this;
    const { time = Infinity } = this.assignment.settings;
    const isRushed = space.isCovering && !isSmall(space) && time < SHORT_SECONDS;
    const headStart = isRushed ? HEAD_START_SHARE * time : 0;
    while (!watch.reason) {
      const isBehind = this.adoptProversPlans(SLICE_SECONDS);
      const delivered = nursery.deliver();
      nursery.order();
      if (nursery.isEmpty) watch.end('generations');
      const mayProve =
        archive.entries.length > 0 &&
        watch.seconds >= headStart &&
        !isBehind &&
        !proof.step &&
        !proof.isResting;
      if (mayProve && !proof.isFinishedFor(archive.version)) this.beginProofStep();
      if (!isBehind) this.checkForEnd();
      else if (watch.secondsLeft <= 0) watch.end('time');
      await this.breathe(delivered || isBehind);
    }
    while (watch.reason !== 'stopped' && nursery.deliver());
    this.adoptProversPlans(SLICE_SECONDS);
  }

  /** The prover gets the front at the end of a generation, and is heard at the end of the next. */
  private async runInStep(): Promise<void> {
    const { watch, proof, archive, nursery, search } = this;
    const hearProver = async (): Promise<void> => {
      while (proof.step && !watch.reason) await this.breathe(false);
      this.adoptProversPlans();
    };
    for (nursery.order(); !nursery.isEmpty && !watch.reason; nursery.order()) {
      const { generations } = search;
      await this.breathe(nursery.deliver());
      if (search.generations === generations) continue;
      await hearProver();
      if (!proof.isFinishedFor(archive.version)) this.beginProofStep();
    }
    await hearProver();
    for (
      let step = 0;
      step < MOST_CLOSING_STEPS && !watch.reason && !proof.isFinishedFor(archive.version);
      step++
    ) {
      this.beginProofStep();
      await hearProver();
    }
  }

  /** Reports, lets messages in, and sleeps until there is news unless there may be more work at once. */
  private async breathe(isBusy: boolean): Promise<void> {
    const { watch, archive, proof, pool } = this;
    if (pool.isDead) watch.end('failed');
    const isOnlyProving = this.isStill || this.nursery.isEmpty;
    watch.progress(isOnlyProving ? 'proving' : 'searching', this.search.generations);
    if (archive.entries.length > 0) {
      watch.show(archive.version + this.proofSteps, () => proof.prover.stamp(this.sketch()));
      if (!watch.reason && watch.secondsLeft > 0) this.sampler ??= this.buildSampler();
    }
    if (isBusy) await setImmediate();
    else if (!watch.reason) {
      await new Promise<void>((resolve) => {
        this.wakeUp = resolve;
      });
    }
  }

  private beginProofStep(): void {
    this.proofSteps++;
    this.proof.begin(this.sketch(), this.archive.version);
  }

  private checkForEnd(): void {
    const { watch, proof, search } = this;
    const { time } = this.assignment.settings;
    // A limit too short for even one plan is overrun rather than answered with nothing.
    const hasAnswer = this.archive.entries.length > 0 || search.generations > 0;
    if (hasAnswer && watch.secondsLeft <= this.closingSeconds()) watch.end('time');
    const { seconds } = watch;
    if (!hasAnswer || seconds < this.nextCheck) return;
    if (proof.prover.isComplete(this.sketch())) watch.end('proven');
    if (time === undefined) {
      const isStill = this.convergence.check(
        { seconds, generations: search.generations },
        search.steering.ranges,
      );
      this.isStill = isStill;
      if (isStill && (proof.hasFinished || seconds > PROOF_PATIENCE_SECONDS)) watch.end('converged');
    }
    this.nextCheck = watch.seconds + Math.max(0.05, 50 * (watch.seconds - seconds));
  }

  /** What to keep of the time limit for alternatives and final values. */
  private closingSeconds(): number {
    const units = this.archive.entries.length * (this.archive.entries.at(-1)?.units.length ?? 0);
    return Math.min(0.05 * (this.assignment.settings.time ?? 0), 0.15 + units / 5e5);
  }

  /** True where some are left for another time. */
  private adoptProversPlans(seconds = Infinity): boolean {
    const { plans } = this.proof;
    const until = this.watch.seconds + seconds;
    while (plans.length > 0 && this.watch.seconds < until)
      this.search.adopt(this.reduced(plans.pop() as Int32Array));
    return plans.length > 0;
  }

  private reduced(plan: Int32Array): Int32Array {
    return plan.map((unit) => this.presolved.standIn[unit] ?? -1).filter((unit) => unit >= 0);
  }

  private sketch(): Front {
    return this.builder.sketch(this.archive.entries);
  }

  private buildSampler(): AlternativeSampler | undefined {
    const { problem, settings } = this.assignment;
    if (this.presolved.problem === problem) return new AlternativeSampler(this.space, settings.seed);
    if (occurrenceCount(problem.amounts) > MOST_OCCURRENCES_TWICE) return undefined;
    return new AlternativeSampler(buildSpace(problem), settings.seed);
  }

  private finalFront(): Front {
    const { watch } = this;
    const front = this.builder.finish(this.archive.entries, watch.secondsToFinish);
    const deadline = watch.seconds + watch.secondsToFinish;
    return this.proof.prover.stamp(this.sampler?.widen(front, () => watch.seconds < deadline) ?? front);
  }

  private notes(): Message[] {
    const { pool, archive, space, watch } = this;
    const notes = [...this.proof.prover.notes];
    const cause = pool.failures[0]?.message;
    if (cause !== undefined)
      notes.push(message(watch.reason === 'failed' ? 'solver.failed' : 'solver.threadLost', { cause }));
    if (archive.wasThinned) notes.push(message('solver.thinned', { count: archive.entries.length }));
    if (archive.entries.length === 0 && space.requireTargets && watch.reason === 'proven') {
      notes.push(message('solver.targetsOutOfReach'));
    }
    return notes;
  }
}
