import { cpSync, mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';
import { makeBasemap } from './build-assets/basemap.mjs';
import { landCells, presenceTable, simulateSpecies } from './build-assets/simulated.mjs';
import { root } from './bundles.mjs';

const SEED = 2016;

/** Writes the basemap and the examples into the bundle directory. */
export async function buildAssets(directory) {
  const examples = join(directory, 'examples');
  mkdirSync(examples, { recursive: true });
  writeFileSync(join(directory, 'basemap.json'), JSON.stringify(makeBasemap()));
  cpSync(join(root, 'assets', 'examples'), examples, { recursive: true });

  const { Random } = await importTypeScript(join(root, 'src', 'model', 'random.ts'));
  const cells = landCells();
  const table = presenceTable(cells, simulateSpecies(cells, new Random(SEED)));
  writeFileSync(join(examples, 'simulated-south-america.csv.gz'), gzipSync(table));
}

async function importTypeScript(path) {
  const { outputFiles } = await build({ entryPoints: [path], format: 'esm', write: false });
  return import(`data:text/javascript,${encodeURIComponent(outputFiles[0].text)}`);
}
