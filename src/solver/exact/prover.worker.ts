import { parentPort, workerData } from 'node:worker_threads';
import { Engine } from './engine';
import type { Point, ProverReply, ProverSetup } from './protocol';
import { Session, type Steps } from './session';
import { prove } from './strategy';

/** Seconds on the engine's clock for a run with no time limit, and how long a tactic may go unpaid in it. */
const UNLIMITED = { seconds: 40, patience: 4 };
const REPEATABLE = { seconds: 8, patience: 1.5 };
/** Steps shorter than this are run together, to spare the copying of fronts. */
const SHORTEST_STEP_SECONDS = 0.15;

const { problem, seed, seconds, repeatable } = workerData as ProverSetup;
const reply = (message: ProverReply): void => parentPort?.postMessage(message);

Engine.load({ repeatable }).then((engine) => {
  const limit = repeatable ? REPEATABLE : seconds === null ? UNLIMITED : { seconds, patience: seconds / 6 };
  const session = new Session(problem, engine, { seed, deadline: limit.seconds, report: reply });
  const steps: Steps = prove(session, Math.max(limit.patience, REPEATABLE.patience));
  parentPort?.on('message', (front: Point[]) => {
    session.takeFront(front);
    const pauseAt = engine.now() + SHORTEST_STEP_SECONDS;
    let finished = false;
    while (!finished && engine.now() < pauseAt) finished = steps.next().done === true;
    reply({ kind: 'paused', finished });
  });
});
