import { amountsFromUnitRows } from '../src/model/amounts';
import { cellId, degreeGrid } from '../src/model/geometry';

/** From a dense table with a row per unit and a column per feature. */
export function amountsOf(table) {
  const start = [0];
  const index = [];
  const amount = [];
  for (const row of table) {
    row.forEach((value, feature) => {
      if (value > 0) {
        index.push(feature);
        amount.push(value);
      }
    });
    start.push(index.length);
  }
  return amountsFromUnitRows(
    { start: Int32Array.from(start), index: Int32Array.from(index), amount: Float64Array.from(amount) },
    table[0].length,
  );
}

/** A 0.5° grid: `cells` holds each unit's [column, row], counted from 180° W and 90° S. */
export function gridDataset(cells, table, extra = {}) {
  const geometry = degreeGrid({
    originX: -180,
    originY: -90,
    cellWidth: 0.5,
    cellHeight: 0.5,
    column: Int32Array.from(cells, ([column]) => column),
    row: Int32Array.from(cells, ([, row]) => row),
  });
  return {
    name: 'test grid',
    unitKind: 'cells',
    featureKind: 'species',
    unitIds: cells.map((_, unit) => cellId(geometry.lon[unit], geometry.lat[unit])),
    unitNames: null,
    featureNames: table[0].map((_, feature) => `species ${feature + 1}`),
    amounts: amountsOf(table),
    geometry,
    attributes: [],
    ...extra,
  };
}
