import { existsSync } from 'node:fs';
import { join, resolve } from 'node:path';

export const ROOT = resolve(__dirname, '../..');
export const SHARED_DATA = resolve(ROOT, '../shared/data');

/** Set VEREDA_BUILD to test a folder that `scripts/build.mjs` wrote, without packaging it. */
export const CUSTOM_BUILD = process.env.VEREDA_BUILD && resolve(process.env.VEREDA_BUILD);
export const BUILD = CUSTOM_BUILD || join(ROOT, 'dist');

const PACKAGED = [
  'linux-unpacked/vereda',
  'linux-arm64-unpacked/vereda',
  'win-unpacked/Vereda.exe',
  'win-arm64-unpacked/Vereda.exe',
  'mac/Vereda.app/Contents/MacOS/Vereda',
  'mac-arm64/Vereda.app/Contents/MacOS/Vereda',
];

export function packagedApp(): string {
  const path = PACKAGED.map((file) => join(ROOT, 'release', file)).find(existsSync);
  if (!path) throw new Error('There is no packaged app in release/. Run the tests with `npm run e2e`.');
  return path;
}

/** The system's Chromium; undefined leaves Playwright to use its own. */
export function chromiumPath(): string | undefined {
  return process.env.CHROMIUM_PATH ?? ['/usr/bin/chromium'].find(existsSync);
}
