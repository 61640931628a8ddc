// Usage: node scripts/build.mjs [DIRECTORY]
import { join, resolve } from 'node:path';
import { bundleWorkers, root } from './bundles.mjs';

const directory = resolve(process.argv[2] ?? join(root, 'dist'));

await Promise.all(bundleWorkers(directory));
