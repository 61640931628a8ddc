import { type Field, flatValue, type Layer } from './layer';

const LONGEST_TEXT = 254;
const REAL = { width: 24, decimals: 15 };
const ELLIPSIS = Buffer.from('…');

interface Column {
  field: Field;
  type: 'C' | 'N';
  width: number;
  decimals: number;
  cells: Buffer[];
  shortened: boolean;
}

/** Cuts between the items of a list where it can, and never inside a character. */
function shorten(text: Buffer): Buffer {
  const room = LONGEST_TEXT - ELLIPSIS.length;
  const separator = text.lastIndexOf('; ', room - 2);
  let end = separator > 0 ? separator + 2 : room;
  while ((text[end] & 0xc0) === 0x80) end--;
  return Buffer.concat([text.subarray(0, end), ELLIPSIS]);
}

function column(field: Field, rowCount: number): Column {
  const values = Array.from({ length: rowCount }, (_, row) => flatValue(field.value(row)) ?? '');
  if (field.type === 'integer' || field.type === 'real') {
    const { width, decimals } = field.type === 'real' ? REAL : { width: 9, decimals: 0 };
    const cells = values.map((value) => Buffer.from(String(value).padStart(width)));
    return { field, type: 'N', width, decimals, cells, shortened: false };
  }
  const texts = values.map((value) => Buffer.from(String(value)));
  const longest = texts.reduce((most, { length }) => Math.max(most, length), 1);
  const cells = texts.map((text) => (text.length > LONGEST_TEXT ? shorten(text) : text));
  const width = Math.min(longest, LONGEST_TEXT);
  return { field, type: 'C', width, decimals: 0, cells, shortened: longest > width };
}

/** A shapefile's table, as dBASE III in UTF-8, with the fields whose text did not fit. */
export function dbaseFile(
  { fields, rowCount }: Layer,
  created: Date,
): { bytes: Uint8Array; shortened: Field[] } {
  const columns = fields.map((field) => column(field, rowCount));
  const headerBytes = 32 + 32 * columns.length + 1;
  const recordBytes = columns.reduce((sum, { width }) => sum + width, 1);
  const bytes = Buffer.alloc(headerBytes + rowCount * recordBytes + 1, ' ').fill(0, 0, headerBytes);
  bytes.set([3, created.getUTCFullYear() - 1900, created.getUTCMonth() + 1, created.getUTCDate()]);
  bytes.writeUInt32LE(rowCount, 4);
  bytes.writeUInt16LE(headerBytes, 8);
  bytes.writeUInt16LE(recordBytes, 10);
  bytes[headerBytes - 1] = 0x0d;
  bytes[bytes.length - 1] = 0x1a;

  // Each record starts with a byte that is blank unless it is deleted.
  let offset = headerBytes + 1;
  columns.forEach(({ field, type, width, decimals, cells }, at) => {
    const descriptor = 32 + 32 * at;
    bytes.write(field.shortName ?? field.name, descriptor, 10);
    bytes.write(type, descriptor + 11);
    bytes.set([width, decimals], descriptor + 16);
    for (const [row, cell] of cells.entries()) cell.copy(bytes, offset + row * recordBytes, 0, width);
    offset += width;
  });
  return { bytes, shortened: columns.filter(({ shortened }) => shortened).map(({ field }) => field) };
}
