import type { ChartPoint } from './props';

/** The values that one objective takes. */
export interface Span {
  low: number;
  high: number;
  whole: boolean;
}

export function spanOf(points: readonly Pick<ChartPoint, 'values'>[], axis: number): Span {
  const span = { low: Infinity, high: -Infinity, whole: true };
  for (const { values } of points) {
    const value = values[axis];
    if (!Number.isFinite(value)) continue;
    span.low = Math.min(span.low, value);
    span.high = Math.max(span.high, value);
    span.whole &&= Number.isInteger(value);
  }
  return span.low <= span.high ? span : { low: 0, high: 1, whole: true };
}

/** From 0 at the low end to 1 at the high end; the middle where there is only one value. */
export function shareAlong({ low, high }: Span, value: number): number {
  return high > low ? (value - low) / (high - low) : 0.5;
}
