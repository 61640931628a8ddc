export type TagValue = { shorts: number[] } | { longs: number[] } | { doubles: number[] } | { text: string };

const STRIP_OFFSETS = 273;
const STRIP_BYTE_COUNTS = 279;
const HEADER_BYTES = 8;
const ENTRY_BYTES = 12;

function encoded(value: TagValue): { type: number; count: number; bytes: Uint8Array } {
  if ('text' in value) {
    const bytes = Buffer.from(`${value.text}\0`);
    return { type: 2, count: bytes.length, bytes };
  }
  const [type, array] =
    'shorts' in value
      ? [3, Uint16Array.from(value.shorts)]
      : 'longs' in value
        ? [4, Uint32Array.from(value.longs)]
        : [12, Float64Array.from(value.doubles)];
  return { type, count: array.length, bytes: new Uint8Array(array.buffer) };
}

/** A little-endian TIFF of one image: the header, the strips, the tags' long values, then the directory. */
export function tiffFile(tags: Record<number, TagValue>, strips: Uint8Array[]): Uint8Array {
  const header = Buffer.from('II*\0\0\0\0\0', 'latin1');
  const parts: Uint8Array[] = [header];
  let length = HEADER_BYTES;
  const append = (bytes: Uint8Array): number => {
    const offset = length;
    // Every offset must be even.
    parts.push(bytes, new Uint8Array(bytes.length % 2));
    length += bytes.length + (bytes.length % 2);
    return offset;
  };

  // Numeric keys come out in rising order, as a directory needs them.
  const entries = Object.entries<TagValue>({
    ...tags,
    [STRIP_OFFSETS]: { longs: strips.map(append) },
    [STRIP_BYTE_COUNTS]: { longs: strips.map((strip) => strip.length) },
  });
  const directory = Buffer.alloc(2 + ENTRY_BYTES * entries.length + 4);
  directory.writeUInt16LE(entries.length);
  entries.forEach(([tag, value], number) => {
    const { type, count, bytes } = encoded(value);
    const at = 2 + ENTRY_BYTES * number;
    directory.writeUInt16LE(Number(tag), at);
    directory.writeUInt16LE(type, at + 2);
    directory.writeUInt32LE(count, at + 4);
    if (bytes.length <= 4) directory.set(bytes, at + 8);
    else directory.writeUInt32LE(append(bytes), at + 8);
  });
  header.writeUInt32LE(append(directory), 4);
  return Buffer.concat(parts);
}
