// Parsers for the values of flags. What they throw is bad usage.
import { InvalidArgumentError } from 'commander';
import type { Box } from '../model/geometry';
import { FEWEST_OBJECTIVES, MOST_OBJECTIVES } from '../model/objectives';
import {
  isObjectiveName,
  type ObjectiveName,
  PLAIN_OBJECTIVES,
  RANGE_SIZE_RULE,
  type TargetRule,
} from '../model/scenario';

const NUMBER = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i;

const toNumber = (text: string): number => (NUMBER.test(text.trim()) ? Number(text) : Number.NaN);

function numberWhere(allowed: (value: number) => boolean, expected: string): (text: string) => number {
  return (text) => {
    const value = toNumber(text);
    if (!Number.isFinite(value) || !allowed(value)) throw new InvalidArgumentError(`Give ${expected}.`);
    return value;
  };
}

export const anyNumber = numberWhere(() => true, 'a number, such as 0.5');
export const positive = numberWhere((value) => value > 0, 'a number above 0');
export const degrees = numberWhere((value) => value > 0 && value <= 180, 'degrees above 0, such as 0.5');
export const probability = numberWhere((value) => value >= 0 && value <= 1, 'a probability from 0 to 1');
const percent = numberWhere((value) => value > 0 && value <= 100, 'a share above 0% and up to 100%');

export const whole = (least: number, most: number): ((text: string) => number) =>
  numberWhere(
    (value) => Number.isInteger(value) && value >= least && value <= most,
    `a whole number from ${least} to ${most}`,
  );

export const list = (text: string): string[] =>
  text
    .split(',')
    .map((item) => item.trim())
    .filter(Boolean);

export const repeated = (item: string, earlier: string[] = []): string[] => [...earlier, item];

export function box(text: string): Box {
  const edges = text.split(',').map(toNumber);
  const [west, south, east, north] = edges;
  if (edges.length !== 4 || edges.some(Number.isNaN)) {
    throw new InvalidArgumentError(
      'Give west,south,east,north in degrees, such as --bbox=-48.75,-17.25,-47.25,-14.75.',
    );
  }
  if (south < -90 || north > 90 || south > north || Math.max(Math.abs(west), Math.abs(east)) > 360) {
    throw new InvalidArgumentError(
      'The order is west,south,east,north, with south no greater than north and both from -90 to 90.',
    );
  }
  return { west, south, east, north };
}

export function objectives(text: string): ObjectiveName[] {
  const names = list(text).map((name) => {
    if (isObjectiveName(name)) return name;
    throw new InvalidArgumentError(
      `“${name}” is no objective. Choose from ${PLAIN_OBJECTIVES.join(', ')}, min:COLUMN, max:COLUMN and zero:COLUMN.`,
    );
  });
  if (
    new Set(names).size !== names.length ||
    names.length < FEWEST_OBJECTIVES ||
    names.length > MOST_OBJECTIVES
  ) {
    throw new InvalidArgumentError('Give two to six different objectives, such as units,missing.');
  }
  return names;
}

/** A rule for all features, a table for some, or both. */
export interface Targets {
  rule?: TargetRule;
  file?: string;
}

export function targets(text: string, earlier: Targets = {}): Targets {
  const rule = targetRule(text);
  return rule ? { ...earlier, rule } : { ...earlier, file: text };
}

function targetRule(text: string): TargetRule | null {
  if (text === 'range-size') return RANGE_SIZE_RULE;
  if (text.startsWith('range-size:')) {
    const ends = /^range-size:([^=]+)=([^%]+)%,([^=]+)=([^%]+)%$/.exec(text);
    if (!ends)
      throw new InvalidArgumentError('Give both ends in km², such as range-size:1000=100%,250000=10%.');
    const [smallShare, largeShare] = [percent(ends[2]) / 100, percent(ends[4]) / 100];
    return {
      kind: 'range-size',
      smallKm2: positive(ends[1]),
      smallShare,
      largeKm2: positive(ends[3]),
      largeShare,
    };
  }
  if (text.endsWith('%')) return { kind: 'share', share: percent(text.slice(0, -1)) / 100 };
  return NUMBER.test(text) ? { kind: 'amount', amount: positive(text) } : null;
}
