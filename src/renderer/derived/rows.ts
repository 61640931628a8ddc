const collator = new Intl.Collator(undefined, { numeric: true, sensitivity: 'base' });

const folded = (text: string): string =>
  text.normalize('NFD').replace(/\p{M}/gu, '').replaceAll('_', ' ').toLowerCase();

/** The rows whose text holds every word of the query, whatever the case and accents. */
export function searchRows(rows: Int32Array, query: string, textOf: (row: number) => string): Int32Array {
  const words = folded(query).split(' ').filter(Boolean);
  if (words.length === 0) return rows;
  return rows.filter((row) => {
    const text = folded(textOf(row));
    return words.every((word) => text.includes(word));
  });
}

/** Ties keep their order, and unknown numbers come last in either direction. */
export function sortRows(
  rows: Int32Array,
  keyOf: (row: number) => number | string,
  descending: boolean,
): Int32Array {
  const keys = Array.from(rows, keyOf);
  const sign = descending ? -1 : 1;
  const compare = (a: number | string, b: number | string): number => {
    if (typeof a === 'string' || typeof b === 'string') return sign * collator.compare(String(a), String(b));
    return Number(Number.isNaN(a)) - Number(Number.isNaN(b)) || sign * (a - b) || 0;
  };
  const positions = Array.from(rows.keys()).sort((a, b) => compare(keys[a], keys[b]));
  return Int32Array.from(positions, (position) => rows[position]);
}
