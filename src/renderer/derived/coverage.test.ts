import { expect, test } from 'vitest';
import { countCoverage, countOverlap, metOnlyIn, shareOfTarget } from './coverage';

const target = Float64Array.of(2, 2, 2, 0, 0.1 + 0.2);

test('a target of 0, or one missed only by rounding, is met', () => {
  const held = Float64Array.of(3, 1, 0, 0, 0.3);
  expect(countCoverage(Int32Array.of(0, 1, 2, 3, 4), held, target)).toEqual({
    met: 3,
    partial: 1,
    absent: 1,
  });
  expect(Array.from(held, (amount, feature) => shareOfTarget(amount, target[feature]))).toEqual([
    1, 0.5, 0, 1, 1,
  ]);
});

test('a feature is gained only where it crosses its target', () => {
  const a = Float64Array.of(2, 1, 0, 5, 1);
  const b = Float64Array.of(1, 0, 2, 0, 9);
  expect([...metOnlyIn(a, b, target)]).toEqual([0]);
  expect([...metOnlyIn(b, a, target)]).toEqual([2]);
});

test('two plans split into both, only A and only B', () => {
  expect(countOverlap(Int32Array.of(1, 2, 3), Int32Array.of(3, 4))).toEqual({ both: 1, onlyA: 2, onlyB: 1 });
});
