import fc from 'fast-check';
import { expect, test } from 'vitest';
import { placeWindow } from './placement';

const laptop = { x: 0, y: 0, width: 1366, height: 728 };
const monitor = { x: -1920, y: -200, width: 1920, height: 1080 };

test('a first window fits a small screen, and is centred on a large one', () => {
  expect(placeWindow(undefined, [laptop, monitor])).toEqual(laptop);
  expect(placeWindow(undefined, [monitor])).toEqual({ x: -1680, y: -110, width: 1440, height: 900 });
});

test('a window returns to its screen, or to the first once that is unplugged', () => {
  const bounds = { x: -1500, y: 0, width: 1000, height: 600 };
  expect(placeWindow(bounds, [laptop, monitor])).toEqual(bounds);
  expect(placeWindow(bounds, [laptop])).toEqual({ ...bounds, x: 183, y: 64 });
});

test('any remembered window opens wholly on a screen', () => {
  const place = fc.integer({ min: -5000, max: 5000 });
  const size = fc.integer({ min: 1, max: 5000 });
  fc.assert(
    fc.property(fc.record({ x: place, y: place, width: size, height: size }), (remembered) => {
      const { x, y, width, height } = placeWindow(remembered, [laptop, monitor]);
      return [laptop, monitor].some(
        (screen) =>
          x >= screen.x &&
          y >= screen.y &&
          x + width <= screen.x + screen.width &&
          y + height <= screen.y + screen.height,
      );
    }),
  );
});
