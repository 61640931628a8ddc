import { parentPort, workerData } from 'node:worker_threads';
import { runClassic } from './classic-run';
import { HybridRun } from './hybrid-run';
import type { Assignment, Report } from './protocol';
import { Watch } from './watch';

const assignment: Assignment = workerData;
const send = (report: Report): void => parentPort?.postMessage(report);
const watch = new Watch(assignment, send);
parentPort?.on('message', () => watch.end('stopped'));

const run =
  assignment.settings.algorithm === 'classic'
    ? runClassic(assignment, watch)
    : new HybridRun(assignment, watch).run();
void run.then((ending) => send({ kind: 'end', ...ending }));
