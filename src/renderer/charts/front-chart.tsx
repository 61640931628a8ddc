import type { JSX } from 'preact';
import type { FrontChartProps } from './props';

export function FrontChart(_props: FrontChartProps): JSX.Element {
  return <div class="front-chart" />;
}
