import { booleanPointInPolygon } from '@turf/turf';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { unitsInShapes } from './containment';
import { boxContains, extentOf } from './geometry';

const centres = (points) => ({
  lon: Float64Array.from(points, ([x]) => x),
  lat: Float64Array.from(points, ([, y]) => y),
});
const inside = (points, ...shapes) => [...unitsInShapes(centres(points), shapes)];
const square = (x, y, side) => [
  [x, y],
  [x + side, y],
  [x + side, y + side],
  [x, y + side],
  [x, y],
];

test('agrees with Turf on star-shaped polygons with a hole', () => {
  const points = Array.from({ length: 441 }, (_, at) => [(at % 21) - 10, Math.floor(at / 21) - 10]);
  fc.assert(
    fc.property(fc.array(fc.integer({ min: 4, max: 10 }), { minLength: 5, maxLength: 12 }), (radii) => {
      const ring = radii.map((radius, at) =>
        [Math.cos, Math.sin].map((wave) => Math.round(radius * wave((2 * Math.PI * at) / radii.length))),
      );
      const coordinates = [[...ring, ring[0]], square(-1, -1, 2)];
      const expected = points.flatMap((point, at) =>
        booleanPointInPolygon(point, { type: 'Polygon', coordinates }) ? [at] : [],
      );
      expect(inside(points, [coordinates])).toEqual(expected);
    }),
  );
});

test('both wings of a bow tie, and the overlap of two polygons, are inside', () => {
  const bowTie = [
    [0, 0],
    [4, 4],
    [4, 0],
    [0, 4],
    [0, 0],
  ];
  expect(
    inside(
      [
        [0.5, 2],
        [3.5, 2],
        [2, 3.5],
      ],
      [[bowTie]],
    ),
  ).toEqual([0, 1]);
  expect(
    inside(
      [
        [1.5, 1.5],
        [5, 5],
      ],
      [[square(0, 0, 2)], [square(1, 1, 2)]],
    ),
  ).toEqual([0]);
});

test('shapes, boxes and extents reach across 180°', () => {
  const fiji = [
    [178, -17],
    [-179, -17],
    [-170, -17],
  ];
  expect(inside(fiji, [[square(177, -20, 5)]])).toEqual([0, 1]);
  for (const east of [-179, 181]) {
    expect(
      fiji.map(([lon, lat]) => boxContains({ west: 178, south: -17, east, north: 0 }, lon, lat)),
    ).toEqual([true, true, false]);
  }
  expect(extentOf(centres(fiji))).toMatchObject({ west: 178, east: -170 });
});
