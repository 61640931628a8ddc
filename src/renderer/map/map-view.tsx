import type { JSX } from 'preact';
import type { MapViewProps } from './props';

export function MapView(_props: MapViewProps): JSX.Element {
  return <div class="map-view" />;
}
