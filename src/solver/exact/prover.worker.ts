import { parentPort } from 'node:worker_threads';

parentPort?.on('message', () => parentPort?.postMessage({ kind: 'paused', finished: true }));
