import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readTypedNumber, writeTypedNumber } from './typed-number';

test.each([
  ['-47,25', 'pt', -47.25],
  ['-47.25', 'pt', -47.25],
  ['0.125', 'pt', 0.125],
  ['250.000', 'pt', 250_000],
  ['1.085,5', 'pt', 1085.5],
  ['1,085', 'pt', 1.085],
  ['1,085', 'en', 1085],
  ['0,5', 'en', 0.5],
  [' 17 %', 'en', 17],
  ['−3', 'en', -3],
])('“%s” in %s is %d', (typed, language, number) => {
  expect(readTypedNumber(typed, language)).toBe(number);
});

test.each(['', 'abc', '1,2,3', '0x10', 'Infinity', '1.2.3'])('“%s” is no number', (typed) => {
  expect(readTypedNumber(typed, 'en')).toBeNaN();
});

test('what a field shows reads back the same', () => {
  const thousandths = fc.integer({ min: -1e9, max: 1e9 }).map((count) => count / 1000);
  fc.assert(
    fc.property(thousandths, fc.constantFrom('en', 'pt'), (number, language) => {
      expect(readTypedNumber(writeTypedNumber(number, language), language)).toBe(number);
    }),
    { seed: 1 },
  );
});
