import type { Box } from '../../model/geometry';

/** A window on the equirectangular map, in CSS pixels. Its longitudes may run past ±180°. */
export interface Frame {
  west: number;
  north: number;
  pixelsPerDegreeX: number;
  pixelsPerDegreeY: number;
  width: number;
  height: number;
}

export const xOf = (frame: Frame, lon: number): number => (lon - frame.west) * frame.pixelsPerDegreeX;
export const yOf = (frame: Frame, lat: number): number => (frame.north - lat) * frame.pixelsPerDegreeY;
export const lonAt = (frame: Frame, x: number): number => frame.west + x / frame.pixelsPerDegreeX;
export const latAt = (frame: Frame, y: number): number => frame.north - y / frame.pixelsPerDegreeY;

/** The frame once for each copy of the globe that it shows, so that nothing is torn at 180°. */
export function copiesOf(frame: Frame): Frame[] {
  // A unit astride 180° reaches a little into the next copy.
  const reach = 10;
  const first = Math.ceil((frame.west - 180 - reach) / 360);
  const last = Math.floor((lonAt(frame, frame.width) + 180 + reach) / 360);
  return Array.from({ length: last - first + 1 }, (_, at) => ({
    ...frame,
    west: frame.west - 360 * (first + at),
  }));
}

export function widened(frame: Frame, x: number, y: number): Frame {
  const [width, height] = [frame.width + 2 * x, frame.height + 2 * y];
  return { ...frame, west: lonAt(frame, -x), north: latAt(frame, -y), width, height };
}

/** How wide a degree of longitude is drawn beside one of latitude, to keep shapes true in the box's middle. */
function aspectFor({ south, north }: Box): number {
  if (north - south > 90) return 1;
  return Math.max(0.2, Math.cos((((south + north) / 2) * Math.PI) / 180));
}

/** The frame of this size that just holds the box, whose east must not be less than its west. */
export function frameAround(box: Box, width: number, height: number): Frame {
  const aspect = aspectFor(box);
  const scale = Math.min(width / aspect / (box.east - box.west), height / (box.north - box.south));
  return {
    west: (box.west + box.east - width / (scale * aspect)) / 2,
    north: (box.south + box.north + height / scale) / 2,
    pixelsPerDegreeX: scale * aspect,
    pixelsPerDegreeY: scale,
    width,
    height,
  };
}

export interface ScaleBar {
  kilometres: number;
  pixels: number;
}

/** A round east-west distance at the frame's middle latitude. */
export function scaleBarOf(frame: Frame): ScaleBar {
  const [longest, kilometresPerDegree] = [110, 111.32];
  const lat = Math.min(85, Math.abs(latAt(frame, frame.height / 2)));
  const perPixel = (kilometresPerDegree * Math.cos((lat * Math.PI) / 180)) / frame.pixelsPerDegreeX;
  const power = 10 ** Math.floor(Math.log10(longest * perPixel));
  const kilometres = power * ([5, 2].find((step) => step * power <= longest * perPixel) ?? 1);
  return { kilometres, pixels: kilometres / perPixel };
}
