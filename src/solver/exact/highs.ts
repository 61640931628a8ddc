import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import highsLoader, { type Highs, type Model } from 'highs';
import type { LinearForm, Program } from './program';

export function loadHighs(): Promise<Highs> {
  return highsLoader({ wasmBinary: readFileSync(join(BUNDLE_DIRECTORY, 'highs.wasm')) });
}

/** A silent model with no costs yet, which the caller must dispose of. */
export function openModel(
  highs: Highs,
  { rows, need, integer }: Program,
  kind: 'integer' | 'relaxed',
): Model {
  const size = { numRows: need.length, numCols: integer.length };
  const model = highs.createModel();
  model.options.set({ output_flag: false });
  model.passModel({
    ...size,
    colCost: new Float64Array(integer.length),
    colLower: new Float64Array(integer.length),
    colUpper: new Float64Array(integer.length).fill(1),
    rowLower: need,
    rowUpper: new Float64Array(need.length).fill(highs.infinity),
    matrix: { format: 'csr', ...size, starts: rows.start, indices: rows.index, values: rows.value },
    ...(kind === 'integer' && { integrality: integer }),
  });
  return model;
}

/** HiGHS takes costs from 1e20 for infinite; no plan worth having comes near this one. */
const LARGEST_COST = 1e12;

export function setCosts(model: Model, { cost }: LinearForm, scale: number): void {
  model.changeColsCost(
    { kind: 'range', from: 0, to: cost.length - 1 },
    cost.map((value) => Math.min(LARGEST_COST, value * scale)),
  );
}

/** The factor that brings the median cost to 1, whatever unit it is in. */
export function unitScale({ cost }: LinearForm): number {
  const sizes = cost
    .filter((value) => value !== 0)
    .map(Math.abs)
    .sort();
  return 1 / (sizes[sizes.length >> 1] ?? 1);
}
