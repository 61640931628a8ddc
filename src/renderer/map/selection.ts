import { unitsInShapes } from '../../model/containment';
import { type Box, boxContains, type Position, wrapLongitude } from '../../model/geometry';
import { unitsOfRegion } from './picking';
import type { Units } from './units';

/** The box between two corners, rounded outwards to the given number of decimals. */
export function boxBetween([lon1, lat1]: Position, [lon2, lat2]: Position, decimals: number): Box {
  const rounded = (round: (value: number) => number, degrees: number): number =>
    round(degrees * 10 ** decimals) / 10 ** decimals;
  const [west, east] = [Math.min(lon1, lon2), Math.max(lon1, lon2)];
  const circlesGlobe = east - west >= 360 - 2 / 10 ** decimals;
  return {
    west: circlesGlobe ? -180 : rounded(Math.floor, wrapLongitude(west)),
    south: Math.max(-90, Math.min(90, rounded(Math.floor, Math.min(lat1, lat2)))),
    east: circlesGlobe ? 180 : rounded(Math.ceil, wrapLongitude(east)),
    north: Math.max(-90, Math.min(90, rounded(Math.ceil, Math.max(lat1, lat2)))),
  };
}

export function unitsInBox(units: Units, inRegion: Uint8Array | null | undefined, box: Box): Int32Array {
  const { lon, lat } = units.geometry;
  return unitsOfRegion(units, inRegion).filter((unit) => boxContains(box, lon[unit], lat[unit]));
}

/** The path is closed for it, and may lie on any copy of the globe. */
export function unitsInLasso(
  units: Units,
  inRegion: Uint8Array | null | undefined,
  path: Position[],
): Int32Array {
  const turn = wrapLongitude(path[0][0]) - path[0][0];
  const ring = [...path, path[0]].map(([lon, lat]): Position => [lon + turn, lat]);
  return unitsInShapes(units.geometry, [[[ring]]]).filter((unit) => !inRegion || inRegion[unit] > 0);
}
