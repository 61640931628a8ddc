export type Context = CanvasRenderingContext2D;

export interface Size {
  width: number;
  height: number;
}

export const FONT_FAMILY = 'Inter, system-ui, sans-serif';

/** Pictures are saved at three times the screen's size, which is enough to print. */
export const PICTURE_RATIO = 3;

/** Clears a canvas at this size in CSS pixels, and returns a context that draws in them. */
export function freshContext(canvas: HTMLCanvasElement, size: Size, ratio = devicePixelRatio): Context {
  const width = Math.max(1, Math.round(size.width * ratio));
  const height = Math.max(1, Math.round(size.height * ratio));
  if (canvas.width !== width) canvas.width = width;
  if (canvas.height !== height) canvas.height = height;
  const context = canvas.getContext('2d');
  if (!context) throw new Error('This window cannot draw on a canvas.');
  context.reset();
  context.scale(ratio, ratio);
  context.lineJoin = 'round';
  return context;
}

export async function pngOf(canvas: HTMLCanvasElement): Promise<Uint8Array> {
  const blob = await new Promise<Blob | null>((resolve) => canvas.toBlob(resolve, 'image/png'));
  if (!blob) throw new Error('The picture could not be encoded.');
  return new Uint8Array(await blob.arrayBuffer());
}

export function stroke(context: Context, path: Path2D, colour: string, width: number): void {
  context.strokeStyle = colour;
  context.lineWidth = width;
  context.stroke(path);
}
