import type { JSX } from 'preact';
import type { ParallelCoordinatesProps } from './props';

export function ParallelCoordinates(_props: ParallelCoordinatesProps): JSX.Element {
  return <div class="parallel" />;
}
