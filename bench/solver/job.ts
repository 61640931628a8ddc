import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import type { Front, SearchOptions } from '../../src/model/front';
import { evaluatePlan, type Problem } from '../../src/model/problem';
import { solve } from '../../src/solver/solve';
import { refined } from './data';
import type { Verdict } from './goals';
import { sweepWithHighs } from './highs-peer';
import { ROWS } from './rows';

export interface Job {
  row: string;
  solver: 'hybrid' | 'classic' | 'highs';
  /** In place of the row's time limit, where `time` or `generations` is set. */
  options: SearchOptions;
  until: 'end' | 'goal' | 'first-front';
  /** Splits each cell into this many. */
  refinement?: number;
}

export interface Measurement extends Verdict {
  seconds: number;
  secondsToFirstFront: number | null;
  secondsToGoal: number | null;
  generations: number;
  megabytes: number;
}

/** Each job has a process of its own, so that the peak of memory is its own. */
export async function measureApart(job: Job): Promise<Measurement> {
  const { stdout } = await promisify(execFile)(process.execPath, [
    process.argv[1],
    '--job',
    JSON.stringify(job),
  ]);
  const lines = stdout.trim().split('\n');
  return JSON.parse(lines[lines.length - 1]);
}

export async function measure({ row: id, solver, options, until, refinement }: Job): Promise<Measurement> {
  const row = ROWS.find((candidate) => candidate.id === id);
  if (!row) throw new Error(`There is no row ${id}`);
  const study = await row.load();
  const problem = refinement ? refined(study.problem, refinement) : study.problem;
  const judge = row.judge(study);
  const time = options.time ?? (options.generations ? undefined : row.seconds);

  const stop = new AbortController();
  const began = performance.now();
  const elapsed = (): number => (performance.now() - began) / 1000;
  let front: Front = [];
  let secondsToFirstFront: number | null = null;
  let secondsToGoal: number | null = null;
  const onFront = (latest: Front): void => {
    front = latest;
    if (front.length > 0) secondsToFirstFront ??= elapsed();
    if (secondsToGoal === null && judge(front).met) secondsToGoal = elapsed();
    if (until === 'first-front' || (until === 'goal' && secondsToGoal !== null)) stop.abort();
  };

  let generations = 0;
  if (solver === 'highs') await sweepWithHighs(problem, { seconds: time ?? row.seconds, onFront });
  else {
    const solution = await solve(
      problem,
      { ...options, algorithm: solver, time },
      { signal: stop.signal, onFront },
    );
    generations = solution.outcome.generations;
    onFront(solution.front);
  }
  const seconds = elapsed();
  const megabytes = process.resourceUsage().maxRSS / 1024;
  const { met, quality } = judge(reevaluated(problem, front));
  const fits = megabytes < (row.mostMegabytes ?? Infinity);
  return { met: met && fits, quality, seconds, secondsToFirstFront, secondsToGoal, generations, megabytes };
}

/** The verdict rests on the plans themselves, not on the values that a solver gives for them. */
function reevaluated(problem: Problem, front: Front): Front {
  return front
    .map((point) => ({ ...point, ...evaluatePlan(problem, point.plans[0]) }))
    .filter(({ targetsMet }) => !problem.requireTargets || targetsMet === problem.target.length);
}
