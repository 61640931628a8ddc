import type { Brush, ChartPoint } from './props';

/** Per point: 1 where it lies within every brush, ends included. Null where nothing is brushed. */
export function passingPoints(points: readonly ChartPoint[], brushes: readonly Brush[]): Uint8Array | null {
  if (!brushes.some(Boolean)) return null;
  const passing = new Uint8Array(points.length).fill(1);
  brushes.forEach((brush, axis) => {
    if (!brush) return;
    points.forEach(({ values }, point) => {
      if (values[axis] < brush[0] || values[axis] > brush[1]) passing[point] = 0;
    });
  });
  return passing;
}
