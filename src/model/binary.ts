// JSON with typed arrays: a length, the JSON text, then each array's bytes. It carries messages to
// the window and is the body of a project file, so its layout is fixed. Bytes are little-endian.

const ARRAY_TYPES = { Uint8Array, Int32Array, Float64Array } as const;
type ArrayType = keyof typeof ARRAY_TYPES;
type PackedArray = InstanceType<(typeof ARRAY_TYPES)[ArrayType]> | Uint8Array<ArrayBufferLike>;
type Marker = { $array: ArrayType; at: number; length: number } | { $number: string };

const LENGTH_BYTES = 4;

function arrayTypeOf(view: ArrayBufferView): ArrayType {
  if (view instanceof Int32Array) return 'Int32Array';
  if (view instanceof Float64Array) return 'Float64Array';
  if (view instanceof Uint8Array) return 'Uint8Array';
  throw new TypeError(`Cannot encode a ${view.constructor.name}`);
}

export function encode(value: unknown): Uint8Array<ArrayBuffer> {
  const arrays: PackedArray[] = [];
  let arrayBytes = 0;
  // The original is read from its holder because a Buffer has already been through toJSON.
  const json = JSON.stringify({ value }, function mark(this: Record<string, unknown>, key, item): unknown {
    const original = this[key];
    if (typeof item === 'number' && !Number.isFinite(item)) return { $number: String(item) };
    if (!ArrayBuffer.isView(original)) return item;
    const array = original as PackedArray;
    arrays.push(array);
    arrayBytes += array.byteLength;
    return { $array: arrayTypeOf(array), at: arrayBytes - array.byteLength, length: array.length };
  });

  const text = new TextEncoder().encode(json);
  const bytes = new Uint8Array(LENGTH_BYTES + text.length + arrayBytes);
  new DataView(bytes.buffer).setUint32(0, text.length, true);
  bytes.set(text, LENGTH_BYTES);
  let offset = LENGTH_BYTES + text.length;
  for (const array of arrays) {
    bytes.set(new Uint8Array(array.buffer, array.byteOffset, array.byteLength), offset);
    offset += array.byteLength;
  }
  return bytes;
}

/** Throws on bytes that `encode` did not write. */
export function decode(bytes: Uint8Array): unknown {
  const body = LENGTH_BYTES + new DataView(bytes.buffer, bytes.byteOffset, bytes.length).getUint32(0, true);
  const text = new TextDecoder().decode(bytes.subarray(LENGTH_BYTES, body));
  return JSON.parse(text, (_key, item: unknown) => {
    if (typeof item !== 'object' || item === null) return item;
    const marker = item as Marker;
    if ('$number' in marker) return Number(marker.$number);
    if (!('$array' in marker)) return item;
    if (!Object.hasOwn(ARRAY_TYPES, marker.$array)) throw new TypeError('Unknown kind of array');
    const Type = ARRAY_TYPES[marker.$array];
    const byteLength = marker.length * Type.BYTES_PER_ELEMENT;
    const source = bytes.subarray(body + marker.at, body + marker.at + byteLength);
    if (source.length !== byteLength) throw new RangeError('An array runs past the end of the data');
    const memory = new ArrayBuffer(byteLength);
    new Uint8Array(memory).set(source);
    return new Type(memory);
  }).value;
}
