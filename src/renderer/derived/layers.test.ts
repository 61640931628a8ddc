import { expect, test } from 'vitest';
import { amountsOf } from '../../../test/builders';
import { rangeOf, rarityWeightedRichness, richness } from './layers';

const amounts = amountsOf([
  [1, 2, 0],
  [1, 0, 0],
  [1, 0, 0],
  [1, 3, 5],
]);

test('richness counts features, whatever their amounts', () => {
  expect([...richness(amounts)]).toEqual([2, 1, 1, 3]);
});

test('each feature shares one point of rarity among its units', () => {
  expect([...rarityWeightedRichness(amounts, Uint8Array.of(1, 1, 1, 1))]).toEqual([0.75, 0.25, 0.25, 1.75]);
});

test('rarity is judged within the region', () => {
  expect([...rarityWeightedRichness(amounts, Uint8Array.of(1, 1, 0, 0))]).toEqual([1.5, 0.5, 0, 0]);
});

test('a range holds the amounts, or 1 for presence', () => {
  expect([...rangeOf(amounts, 1)]).toEqual([2, 0, 0, 3]);
  expect([...rangeOf(amountsOf([[0], [1]]), 0)]).toEqual([0, 1]);
});
