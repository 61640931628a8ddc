import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { scratchFolder, testWithGdal } from '../../test/shared-data';
import { edgeKm, shapeAreaKm2, shapePerimeterKm } from './measure';

const rectangle = (west, south, east, north) => [
  [west, south],
  [east, south],
  [east, north],
  [west, north],
  [west, south],
];

test('the globe, the equator and a meridian have their published WGS84 sizes', () => {
  expect(shapeAreaKm2([[rectangle(-180, -90, 180, 90)]])).toBeCloseTo(510_065_621.724, 2);
  expect(edgeKm([-180, 0], [180, 0])).toBeCloseTo(40_075.017, 2);
  expect(edgeKm([0, 0], [0, 90])).toBeCloseTo(10_001.966, 2);
});

testWithGdal('a slanted polygon with a hole measures as it does in GDAL', () => {
  const shape = [
    [
      [
        [-50, -20],
        [-44, -18],
        [-47, -11],
        [-50, -20],
      ],
      rectangle(-47.5, -17, -46.5, -16),
    ],
  ];
  const file = join(scratchFolder(), 'shape.geojson');
  writeFileSync(file, JSON.stringify({ type: 'MultiPolygon', coordinates: shape }));
  const dense = 'ST_Segmentize(geometry, 0.01)';
  const sql = `SELECT ST_Area(${dense}, 1) / 1e6 AS a, ST_Perimeter(${dense}, 1) / 1e3 AS p FROM shape`;
  const printed = execFileSync('ogrinfo', ['-q', '-dialect', 'sqlite', '-sql', sql, file], {
    encoding: 'utf8',
  });
  const [area, perimeter] = [...printed.matchAll(/= ([\d.]+)/g)].map(([, value]) => Number(value));
  expect(shapeAreaKm2(shape) / area).toBeCloseTo(1, 5);
  expect(shapePerimeterKm(shape) / perimeter).toBeCloseTo(1, 5);
});
