import { join } from 'node:path';
import { Worker } from 'node:worker_threads';
import type { Problem } from '../../model/problem';

export interface ReplacementCost {
  /** In the first objective's unit, never below 0. Infinity where no plan was found. */
  increase: number;
  /** Otherwise the true cost may be lower. */
  proven: boolean;
}

export interface ReplacementQuestion {
  problem: Problem;
  plan: Int32Array;
  unit: number;
  seconds: number;
}

/** HiGHS looks at its clock only now and then. */
const GRACE_SECONDS = 0.5;

/**
 * How much worse a plan's first objective must get when one unit is locked out and no other objective
 * may get worse. When time runs out, or HiGHS runs out of memory, the best answer so far stands.
 */
export function replacementCost(
  problem: Problem,
  plan: Int32Array,
  unit: number,
  { seconds, signal }: { seconds: number; signal?: AbortSignal },
): Promise<ReplacementCost> {
  let latest: ReplacementCost = { increase: Infinity, proven: false };
  if (!plan.includes(unit)) return Promise.resolve({ increase: 0, proven: true });
  if (signal?.aborted) return Promise.resolve(latest);
  const workerData: ReplacementQuestion = { problem, plan, unit, seconds };
  const worker = new Worker(join(BUNDLE_DIRECTORY, 'replacement.worker.cjs'), { workerData });
  const stop = (): void => void worker.terminate();
  const timer = setTimeout(stop, 1000 * (seconds + GRACE_SECONDS));
  signal?.addEventListener('abort', stop);
  return new Promise((resolve, reject) => {
    worker.on('message', (answer: ReplacementCost) => {
      latest = answer;
    });
    worker.on('error', (error) => {
      if (latest.increase === Infinity) reject(error);
    });
    worker.on('exit', () => {
      clearTimeout(timer);
      signal?.removeEventListener('abort', stop);
      resolve(latest);
    });
  });
}
