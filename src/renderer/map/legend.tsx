import type { JSX } from 'preact';
import { t } from '../translations';
import type { LegendModel, LegendRamp } from './legend-model';

export function Legend({ ramp, entries }: LegendModel): JSX.Element | null {
  if (!ramp && entries.length === 0) return null;
  return (
    <figure class="map-legend map-card" aria-label={t('map.legend')}>
      {entries.map(({ label, colour, look }) => (
        <div class="map-legend-entry" key={label}>
          <span class={`map-swatch ${look}`} style={{ color: colour }} />
          <span>{label}</span>
        </div>
      ))}
      {ramp && <Ramp {...ramp} />}
    </figure>
  );
}

function Ramp({ title, stops, ticks }: LegendRamp): JSX.Element {
  return (
    <div class="map-ramp">
      <div class="map-ramp-title">{title}</div>
      <div class="map-ramp-bar" style={{ background: `linear-gradient(to right, ${stops.join(', ')})` }} />
      <div class="map-ramp-ticks">
        {ticks.map(({ label, position }) => (
          <span key={position} style={{ left: `${100 * position}%`, translate: `${-100 * position}%` }}>
            {label}
          </span>
        ))}
      </div>
    </div>
  );
}
