import type { VNode } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import type { Box } from '../../model/geometry';
import { t } from '../translations';
import { NumberField } from './fields';

const EDGES = ['west', 'east', 'south', 'north'] as const;

/** Four edges in degrees. It reports a box once all are filled in, and null once all are empty. */
export function BoxFields({ box, onChange }: { box: Box | null; onChange(box: Box | null): void }): VNode {
  const [edges, setEdges] = useState<Partial<Box>>(box ?? {});
  useEffect(() => setEdges(box ?? {}), [box?.west, box?.east, box?.south, box?.north]);

  function change(edge: keyof Box, degrees: number | undefined): void {
    const next = { ...edges, [edge]: degrees };
    setEdges(next);
    const { west, east, south, north } = next;
    if (west !== undefined && east !== undefined && south !== undefined && north !== undefined) {
      if (south <= north) onChange({ west, east, south, north });
    } else if (EDGES.every((other) => next[other] === undefined)) onChange(null);
  }

  return (
    <div class="field-pairs">
      {EDGES.map((edge) => {
        const limit = edge === 'west' || edge === 'east' ? 180 : 90;
        return (
          <NumberField
            key={edge}
            label={t(`box.${edge}`)}
            suffix="°"
            value={edges[edge]}
            min={-limit}
            max={limit}
            onChange={(degrees) => change(edge, degrees)}
            onClear={() => change(edge, undefined)}
          />
        );
      })}
      {(edges.south ?? -90) > (edges.north ?? 90) && (
        <p class="field-error wide" role="alert">
          {t('box.upsideDown')}
        </p>
      )}
    </div>
  );
}
