import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { launchFiles } from './launch-files';

const folder = resolve('planos');

test('files are found among switches, as paths or as addresses', () => {
  const far = resolve('São João.vereda');
  const argv = ['vereda', '--lang=pt', 'a.csv', '-psn_0_1', pathToFileURL(far).href];
  expect(launchFiles(argv, { folder, fromSource: false })).toEqual([resolve(folder, 'a.csv'), far]);
});

test('run from source, the app’s own folder is no input', () => {
  const argv = ['electron', '--no-sandbox', '.', 'a.csv'];
  expect(launchFiles(argv, { folder, fromSource: true })).toEqual([resolve(folder, 'a.csv')]);
});
