import type { Box } from './geometry';

export const TABLE_LAYOUTS = ['long', 'wide', 'genotypes'] as const;
export const ENCODINGS = ['utf-8', 'utf-16le', 'utf-16be', 'windows-1252'] as const;

/** What the user says about their files. Whatever is left out is detected. */
export interface ImportOptions {
  /** A table or polygons that give units their place and attributes. */
  unitsFile?: string;
  /** The column of `unitsFile` that holds the ids. */
  unitsIdColumn?: string;
  /** In degrees. */
  cellSize?: number;
  /** Values from this one up count as presence. */
  threshold?: number;
  /** A file past the limits is read only within this box. */
  bbox?: Box;
  layout?: (typeof TABLE_LAYOUTS)[number];
  lonColumn?: string;
  latColumn?: string;
  idColumn?: string;
  /** The column, or the polygons' field, that names the species. */
  featureColumn?: string;
  amountColumn?: string;
  /** Columns of a wide table that describe the unit and are not species. */
  attributeColumns?: string[];
  /** Names that the scenario uses as its cost or in objectives. A column so named is an attribute. */
  scenarioColumns?: string[];
  /** Which file of a zip or folder, sheet of a workbook or layer of a GeoPackage. */
  part?: string;
  encoding?: (typeof ENCODINGS)[number];
  decimal?: '.' | ',';
  /** The coordinate system of a file that states none: `EPSG:4326`, a PROJ string or WKT. */
  crs?: string;
}

/** An ambiguity that one import option settles. */
export interface Question {
  option: Exclude<keyof ImportOptions, 'scenarioColumns'>;
  /** The possible answers; empty where the answer is typed. */
  choices: string[];
}

/** The top of a table and how it was understood, for the import preview. */
export interface TablePreview {
  columns: string[];
  rows: string[][];
  detected: ImportOptions;
}

export function isScenarioColumn(name: string, { scenarioColumns = [] }: ImportOptions): boolean {
  return scenarioColumns.some((used) => used.toLowerCase() === name.toLowerCase());
}
