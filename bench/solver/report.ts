import type { Measurement } from './job';
import type { Row } from './rows';

export interface RowResult {
  row: Row;
  /** One per seed. */
  hybrid: Measurement[];
  peers: { name: string; measurement: Measurement }[];
}

export function table(header: string[], rows: string[][]): string {
  return [header, header.map(() => '---'), ...rows].map((cells) => `| ${cells.join(' | ')} |`).join('\n');
}

export const inSeconds = (seconds: number | null): string =>
  seconds === null ? 'not met' : `${seconds.toFixed(1)} s`;
export const inMegabytes = (megabytes: number): string => `${Math.round(megabytes)} MB`;
export const asRatio = (ratio: number): string => `${ratio.toFixed(ratio < 10 ? 2 : 0)}×`;

/** The median over the seeds; null where most of them missed the goal. */
function medianSecondsToGoal(runs: Measurement[]): number | null {
  const sorted = runs.map(({ secondsToGoal }) => secondsToGoal ?? Infinity).sort((a, b) => a - b);
  const median = sorted[sorted.length >> 1];
  return median < Infinity ? median : null;
}

const peakMegabytes = (runs: Measurement[]): number => Math.max(...runs.map(({ megabytes }) => megabytes));

export function reachTable(results: RowResult[]): string {
  const header = [
    'Problem',
    'Limit',
    'Seeds that pass',
    'Result of the first seed, or of one that missed',
    'Time to goal, median',
    'Slowest',
    'Peak memory',
  ];
  const rows = results.map(({ row, hybrid }) => {
    const passed = hybrid.filter(({ met }) => met).length;
    const slowest = Math.max(...hybrid.map(({ secondsToGoal }) => secondsToGoal ?? Infinity));
    return [
      row.title,
      `${row.seconds} s`,
      `${passed} of ${hybrid.length}: ${passed === hybrid.length ? 'pass' : 'miss'}`,
      (hybrid.find(({ met }) => !met) ?? hybrid[0]).quality,
      inSeconds(medianSecondsToGoal(hybrid)),
      inSeconds(slowest < Infinity ? slowest : null),
      inMegabytes(peakMegabytes(hybrid)),
    ];
  });
  return table(header, rows);
}

export function peerTable(results: RowResult[]): string {
  const header = [
    'Problem',
    'Peer',
    'Result',
    'Ran for',
    'Time to goal',
    'Against hybrid',
    'Peak memory',
    'Against hybrid',
  ];
  const rows = results.flatMap(({ row, hybrid, peers }) => {
    const ours = medianSecondsToGoal(hybrid);
    return peers.map(({ name, measurement: { quality, seconds, secondsToGoal, megabytes } }) => [
      row.title,
      name,
      quality,
      inSeconds(seconds),
      inSeconds(secondsToGoal),
      ours === null
        ? ''
        : `${secondsToGoal === null ? 'over ' : ''}${asRatio((secondsToGoal ?? seconds) / ours)}`,
      inMegabytes(megabytes),
      asRatio(megabytes / peakMegabytes(hybrid)),
    ]);
  });
  return table(header, rows);
}
