import { parentPort, workerData } from 'node:worker_threads';
import { Engine } from './engine';
import { findReplacement } from './replacement-search';

Engine.load({ repeatable: false }).then((engine) => {
  findReplacement(engine, workerData, (answer) => parentPort?.postMessage(answer));
});
