import { bboxClip, lineString, simplify } from '@turf/turf';
import { feature, transform } from 'topojson-client';

const round = (degrees) => Math.round(degrees * 1000) / 1000 + 0;

/** The same topology in degrees, with fewer points. Whole arcs are thinned, so neighbours keep sharing borders. */
export function thinned(topology, tolerance) {
  const decode = transform(topology.transform);
  const arcs = topology.arcs.map((encoded) => {
    const arc = encoded.map((point, at) => decode(point, at).map(round));
    // A short arc may be all there is of an island or a city state.
    if (arc.length <= 12 || !tolerance) return arc;
    // Without its last point a closed arc has two distinct ends, which simplifying needs.
    const open = simplify(lineString(arc.slice(0, -1)), { tolerance, highQuality: true, mutate: true });
    const kept = [...open.geometry.coordinates, arc.at(-1)];
    return kept.length < 6 && String(arc[0]) === String(arc.at(-1)) ? arc : kept;
  });
  return { type: 'Topology', objects: topology.objects, arcs };
}

/** A geometry's polygons, cut at 180° so that they are right on a flat map. */
export function shapeOf(topology, object) {
  const { geometry } = feature(topology, object);
  if (!geometry) return [];
  const polygons = geometry.type === 'Polygon' ? [geometry.coordinates] : geometry.coordinates;
  return polygons.flatMap(cutAtAntimeridian);
}

export function linesOf(geometry) {
  if (!geometry) return [];
  return geometry.type === 'LineString' ? [geometry.coordinates] : geometry.coordinates;
}

function cutAtAntimeridian(polygon) {
  if (!polygon.some((ring) => ring.some(([lon], at) => at && Math.abs(lon - ring[at - 1][0]) > 180))) {
    return [polygon];
  }
  // On the sphere, Antarctica is a tiny ring around the pole with its coast as a hole.
  const rings = polygon.filter((ring) => ring.some(([, lat]) => lat > -89.9)).map(unwrapped);
  return [-360, 0, 360].flatMap((turn) => {
    const coordinates = rings.map((ring) => ring.map(([lon, lat]) => [round(lon + turn), lat]));
    const part = bboxClip({ type: 'Polygon', coordinates }, [-180, -90, 180, 90]).geometry.coordinates;
    const hasArea = part[0]?.some(([lon]) => Math.abs(lon) < 180);
    return hasArea ? [part.map((ring) => ring.map((point) => point.map(round)))] : [];
  });
}

/** A ring with no jump in longitude. One that circles the globe is closed through the South Pole. */
function unwrapped(ring) {
  let previous = ring[0][0];
  const points = ring.map(([lon, lat]) => {
    previous = lon + 360 * Math.round((previous - lon) / 360);
    return [previous, lat];
  });
  const [start] = points;
  return Math.abs(previous - start[0]) < 180 ? points : [...points, [previous, -90], [start[0], -90], start];
}
