import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { buildAssets } from '../scripts/build-assets.mjs';
import { bundleWorkers } from '../scripts/bundles.mjs';

/** Worker threads run bundles, not TypeScript, so the tests get fresh ones of their own. */
export default async function setup(project) {
  const directory = mkdtempSync(join(tmpdir(), 'vereda-bundles-'));
  // esbuild prints what failed; only the tests that need that worker fail with it.
  await Promise.allSettled(bundleWorkers(directory));
  await buildAssets(directory);
  project.provide('bundleDirectory', directory);
  return () => rmSync(directory, { recursive: true, force: true });
}
