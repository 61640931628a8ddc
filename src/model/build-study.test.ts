import { describe, expect, test } from 'vitest';
import { gridDataset } from '../../test/builders';
import { buildStudy } from './build-study';
import { translate } from './message';
import { evaluatePlan, LOCKED_OUT } from './problem';
import { defaultScenario, RANGE_SIZE_RULE } from './scenario';
import { rangeSizeShare } from './targets';

// Four cells in a row on the equator, from 0° to 2° E.
const CELLS = [360, 361, 362, 363].map((column) => [column, 180]);
const TABLE = [
  [1, 0, 0],
  [1, 2, 0],
  [1, 0, 0],
  [1, 6, 1],
];
const column = (name, ...values) => ({ name, values: Float64Array.from(values) });
const attributes = [column('price', 1, Number.NaN, 2, 6), column('gain', 0.1, 0.2, -0.3, -1)];

function study(change, extra = {}) {
  const dataset = gridDataset(CELLS, TABLE, { attributes, ...extra });
  return buildStudy(dataset, { ...defaultScenario(dataset), ...change });
}

const said = (messages) => messages.map((found) => translate(found, 'en')).join('\n');
const box = (west, south, east, north) => ({ kind: 'box', box: { west, south, east, north } });

describe('targets', () => {
  test('an amount is capped at what there is, with a note', () => {
    const { problem, notes } = study({ target: { kind: 'amount', amount: 3 } });
    expect([...problem.target]).toEqual([3, 3, 1]);
    expect(said(notes)).toMatch(/1 species \(species 3\).*capped/);
  });

  test('a fraction of one presence is probably meant as a share, and says so', () => {
    const dataset = gridDataset(CELLS.slice(0, 1), [[1]]);
    const { notes } = buildStudy(dataset, {
      ...defaultScenario(dataset),
      target: { kind: 'amount', amount: 0.17 },
    });
    expect(said(notes)).toContain('ask for 17%');
  });

  test('a share counts locked-out units', () => {
    const { problem } = study({ target: { kind: 'share', share: 0.25 }, lockedOut: Int32Array.of(1) });
    expect([...problem.target]).toEqual([1, 2, 0.25]);
  });

  test('range size runs from all of a small range to a tenth of a large one', () => {
    const shares = [500, 1000 * Math.sqrt(250), 1e6].map((km2) => rangeSizeShare(RANGE_SIZE_RULE, km2));
    expect(shares).toEqual([1, expect.closeTo(0.55, 12), 0.1]);
    const oneCellKm2 = 3077.2;
    expect(study({ target: RANGE_SIZE_RULE }).problem.target[2]).toBeCloseTo(
      1 - (0.9 * Math.log10(oneCellKm2 / 1000)) / Math.log10(250),
      4,
    );
  });

  test('a table overrides the rule, however it spells a name, and says which names it could not place', () => {
    const featureTargets = [
      { feature: 'Species_2', share: 0.5 },
      { feature: 'species 3', weight: 5 },
      { feature: 'dodo', amount: 1 },
    ];
    const { problem, notes } = study({ featureTargets });
    expect([[...problem.target], [...problem.weight]]).toEqual([
      [1, 4, 1],
      [1, 1, 5],
    ]);
    expect(said(notes)).toContain('dodo');
  });

  test('a target on occurrences must be met as well as the amount', () => {
    const targets = [{ amount: 1 }, { amount: 5, occurrences: 2 }, { amount: 1 }];
    const { problem } = study({}, { stated: { targets } });
    expect([[3], [1, 3]].map((plan) => evaluatePlan(problem, Int32Array.from(plan)).values[1])).toEqual([
      1, 0,
    ]);
  });
});

describe('objectives', () => {
  test('each has the value of its definition', () => {
    const objectives = ['cost', 'shortfall', 'boundary', 'area', 'zero:gain', 'max:gain'];
    const { problem } = study({ objectives, cost: 'price', target: { kind: 'share', share: 0.5 } });
    expect(evaluatePlan(problem, Int32Array.of(0, 1, 2)).values).toEqual([
      1 + 3 + 2,
      (0 + 0.5 + 1) / 3,
      expect.closeTo(6 * 55.659 + 2 * 55.287, 1),
      expect.closeTo(3 * 3077.2, 0),
      0,
      0,
    ]);
  });

  test.each([
    ['mean', 3, 0],
    ['zero', 0, 0],
    ['exclude', 3, LOCKED_OUT],
  ])('an unknown cost under the rule %s', (missingCost, cost, lock) => {
    const found = study({ objectives: ['cost', 'missing'], cost: 'price', missingCost });
    expect([found.cost[1], found.problem.lock[1]]).toEqual([cost, lock]);
    expect(said(found.notes)).toContain('1 unit has no cost');
  });
});

describe('the region', () => {
  test('includes its edges and drops absent features, by name', () => {
    const { sourceUnits, dataset, notes } = study({ region: box(0.75, 0.25, 1.25, 0.25) });
    expect([...sourceUnits]).toEqual([1, 2]);
    expect(dataset.featureNames).toEqual(['species 1', 'species 2']);
    expect(said(notes)).toContain('outside the region: 1 species (species 3)');
  });

  test('turns stated edges with units outside it into exposed ones', () => {
    const boundary = {
      first: Int32Array.of(0, 1),
      second: Int32Array.of(1, 2),
      length: Float64Array.of(10, 100),
      exposed: Float64Array.of(0, 1, 0, 0),
    };
    const { problem } = study(
      { objectives: ['units', 'boundary'], region: box(0.5, 0, 2, 1) },
      { stated: { boundary } },
    );
    expect(evaluatePlan(problem, Int32Array.of(0, 1)).values).toEqual([2, 11]);
  });

  test('that misses the data says so, and notices swapped coordinates', () => {
    expect(study({ region: box(10, 10, 20, 20) }).obstacles.map(({ key }) => key)).toEqual(['region.empty']);
    expect(said(study({ region: box(0, 1, 0.5, 2) }).obstacles)).toContain('look swapped');
  });
});

describe('the check before solving', () => {
  test('lists every obstacle at once', () => {
    const { obstacles } = study({
      objectives: ['cost', 'min:people'],
      cost: 'gain',
      requireTargets: true,
      lockedIn: Int32Array.of(0),
      lockedOut: Int32Array.of(0, 3),
    });
    expect(obstacles.map(({ key }) => key).sort()).toEqual([
      'column.unknown',
      'cost.negative',
      'lock.bothWays',
      'lock.outOfReach',
    ]);
    expect(said(obstacles)).toMatch(/out of reach for 1 species: species 3/);
  });

  test('lets a target out of reach pass, with a note, where targets are not required', () => {
    const { obstacles, notes } = study({ lockedOut: Int32Array.of(3) });
    expect([obstacles, notes.map(({ key }) => key)]).toEqual([[], ['lock.outOfReach']]);
  });

  test('notes the targets that the locks already meet', () => {
    expect(said(study({ lockedIn: Int32Array.of(1) }).notes)).toContain('already meet 2 of 3 targets');
    expect(said(study({ lockedIn: Int32Array.of(3) }).notes)).toContain('already meet every target');
  });
});
