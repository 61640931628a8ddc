import type { Place } from '../../model/basemap';
import { centresInShape, indexCentres } from '../../model/containment';
import type { PlacedGeometry } from '../../model/geometry';

/** The places that would make a region with at least one unit. */
export function placesWithUnits<Kind extends Place>(places: Kind[], geometry: PlacedGeometry): Kind[] {
  if (places.length === 0) return [];
  const index = indexCentres(geometry);
  return places.filter(({ shape }) => centresInShape(index, shape).length > 0);
}
