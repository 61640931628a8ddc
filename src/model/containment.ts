import Flatbush from 'flatbush';
import { indicesWhere } from './amounts';
import type { Ring, Shape } from './geometry';

interface Centres {
  lon: Float64Array;
  lat: Float64Array;
}

export interface CentreIndex extends Centres {
  tree: Flatbush | null;
}

export function indexCentres({ lon, lat }: Centres): CentreIndex {
  if (lon.length === 0) return { lon, lat, tree: null };
  const tree = new Flatbush(lon.length);
  for (let unit = 0; unit < lon.length; unit++) tree.add(lon[unit], lat[unit], lon[unit], lat[unit]);
  tree.finish();
  return { lon, lat, tree };
}

/** The units whose centre is in any of the shapes or on its edge, in rising order. */
export function unitsInShapes(centres: Centres, shapes: Shape[]): Int32Array {
  const index = indexCentres(centres);
  const inside = new Uint8Array(centres.lon.length);
  for (const shape of shapes) for (const unit of centresInShape(index, shape)) inside[unit] = 1;
  return indicesWhere(inside.length, (unit) => inside[unit] === 1);
}

/** Rings may cross themselves and polygons may overlap: whatever a ring winds around is inside it. */
export function centresInShape(index: CentreIndex, shape: Shape): number[] {
  const found = new Set<number>();
  for (const [outer, ...holes] of shape) {
    if (!index.tree || !outer) continue;
    const [west, south, east, north] = ringBounds(outer);
    for (const turn of [-360, 0, 360]) {
      const units = index.tree.search(west - turn, south, east - turn, north);
      if (units.length === 0) continue;
      units.sort((a, b) => index.lat[a] - index.lat[b]);
      const points = {
        lon: Float64Array.from(units, (unit) => index.lon[unit] + turn),
        lat: Float64Array.from(units, (unit) => index.lat[unit]),
      };
      const { winding, onEdge } = windAround(outer, points);
      const kept = units.map((_, at) => winding[at] !== 0 || onEdge[at] === 1);
      for (const hole of holes) {
        const inHole = windAround(hole, points);
        for (let at = 0; at < units.length; at++)
          if (inHole.winding[at] && !inHole.onEdge[at]) kept[at] = false;
      }
      for (let at = 0; at < units.length; at++) if (kept[at]) found.add(units[at]);
    }
  }
  return [...found];
}

function ringBounds(ring: Ring): [number, number, number, number] {
  let [west, south, east, north] = [Infinity, Infinity, -Infinity, -Infinity];
  for (const [lon, lat] of ring) {
    west = Math.min(west, lon);
    east = Math.max(east, lon);
    south = Math.min(south, lat);
    north = Math.max(north, lat);
  }
  return [west, south, east, north];
}

/** The points are sorted by latitude, so each edge visits only those beside it. */
function windAround(ring: Ring, { lon, lat }: Centres): { winding: Int32Array; onEdge: Uint8Array } {
  const winding = new Int32Array(lon.length);
  const onEdge = new Uint8Array(lon.length);
  for (let vertex = 0; vertex < ring.length; vertex++) {
    const [x1, y1] = ring[vertex];
    const [x2, y2] = ring[(vertex + 1) % ring.length];
    const top = Math.max(y1, y2);
    for (let at = firstAtLeast(lat, Math.min(y1, y2)); at < lat.length && lat[at] <= top; at++) {
      const side = (x2 - x1) * (lat[at] - y1) - (lon[at] - x1) * (y2 - y1);
      if (side === 0 && lon[at] >= Math.min(x1, x2) && lon[at] <= Math.max(x1, x2)) onEdge[at] = 1;
      else if (lat[at] < top && side * (y2 - y1) > 0) winding[at] += Math.sign(y2 - y1);
    }
  }
  return { winding, onEdge };
}

function firstAtLeast(sorted: Float64Array, value: number): number {
  let [low, high] = [0, sorted.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (sorted[middle] < value) low = middle + 1;
    else high = middle;
  }
  return low;
}
