import { UserError } from '../../model/errors';
import {
  type Box,
  boxContains,
  extentOf,
  type PlacedGeometry,
  type Position,
  wrapLongitude,
} from '../../model/geometry';
import { type Message, message } from '../../model/message';
import type { VectorLayer } from '../vector/layer';

const SAMPLED_RECORDS = 1000;
const MARGIN_DEGREES = 0.5;

/** Some vertices from all over a layer. */
export function placesOf({ records }: VectorLayer): Position[] {
  const step = Math.ceil(records.length / SAMPLED_RECORDS);
  return records
    .filter((_, at) => at % step === 0)
    .flatMap((record) => {
      const { shape, points } = record.place();
      const all = [...points, ...shape.flat(2)];
      return all.filter((_, at) => at % Math.ceil(all.length / 50) === 0);
    });
}

const describe = (box: Box): Message => message('geo.extent', { ...box });

/** Says where a layer and the units each lie, and whether swapping its coordinates would make them meet. */
export function noOverlap(file: string, places: Position[], units: PlacedGeometry): UserError {
  if (places.length === 0) return new UserError(message('geo.emptyLayer', { file }));
  const ours = extentOf(units);
  const theirs = extentOf({
    lon: Float64Array.from(places, ([lon]) => wrapLongitude(lon)),
    lat: Float64Array.from(places, ([, lat]) => lat),
  });
  const near = {
    west: ours.west - MARGIN_DEGREES,
    south: ours.south - MARGIN_DEGREES,
    east: ours.east + MARGIN_DEGREES,
    north: ours.north + MARGIN_DEGREES,
  };
  const meets = places.some(([lon, lat]) => boxContains(near, lon, lat));
  const swapped = !meets && places.some(([lon, lat]) => boxContains(near, lat, lon));
  const values = { file, layer: describe(theirs), units: describe(ours) };
  return new UserError(message(swapped ? 'geo.noOverlapSwapped' : 'geo.noOverlap', values));
}
