import type { JSX } from 'preact';

export function PreviewMap(_props: { lon: Float64Array; lat: Float64Array }): JSX.Element {
  return <div class="preview-map" />;
}
