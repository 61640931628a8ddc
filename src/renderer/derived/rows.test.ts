import { expect, test } from 'vitest';
import { searchRows, sortRows } from './rows';

const rows = Int32Array.of(0, 1, 2, 3);

test('a search ignores case, accents, underscores and the order of words', () => {
  const names = ['Onça-pintada', 'Panthera_onca', 'Puma concolor', 'Tatu'];
  const found = (query) => [...searchRows(rows, query, (row) => names[row])];
  expect(found('ONÇA')).toEqual([0, 1]);
  expect(found('onca panthera')).toEqual([1]);
  expect(found(' ')).toEqual([0, 1, 2, 3]);
});

test('unknown numbers sort last either way, and ties keep their order', () => {
  const values = [2, Number.NaN, 1, 2];
  expect([...sortRows(rows, (row) => values[row], false)]).toEqual([2, 0, 3, 1]);
  expect([...sortRows(rows, (row) => values[row], true)]).toEqual([0, 3, 2, 1]);
});

test('numbers within names sort as numbers', () => {
  const names = ['unit 10', 'unit 9', 'Água', 'zebra'];
  expect([...sortRows(rows, (row) => names[row], false)]).toEqual([2, 1, 0, 3]);
});
