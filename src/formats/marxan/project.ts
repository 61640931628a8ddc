import { basename, dirname, posix, resolve } from 'node:path';
import { indicesWhere, positionsOf } from '../../model/amounts';
import type { Dataset, Noted } from '../../model/dataset';
import { UserError } from '../../model/errors';
import { type Geometry, wrapLongitude } from '../../model/geometry';
import type { ImportOptions } from '../../model/import-options';
import { type Message, message } from '../../model/message';
import type { ReadContext } from '../context';
import { COMPANION_FILE, withCompanion } from '../export/marxan-companion';
import { endingOf } from '../files/input-file';
import { readText } from '../files/text';
import { chooseProjection } from '../projection/crs';
import { geometryOfPlaces, unitKindOf } from '../table/assemble';
import { naturalRanking } from '../table/names';
import { openTable, type Table } from '../table/table';
import { noteOn } from '../table/tally';
import { placeUnits } from '../table/units-file';
import {
  findFile,
  findTable,
  isParameterText,
  type Parameters,
  type Project,
  parseParameters,
} from './parameters';
import {
  type Feature,
  type Listing,
  type PlanningUnit,
  readAmounts,
  readBoundary,
  readFeatures,
  readUnits,
} from './tables';

const USUAL_NAMES = {
  PUNAME: 'pu.dat',
  SPECNAME: 'spec.dat',
  PUVSPRNAME: 'puvspr.dat',
  BOUNDNAME: 'bound.dat',
};

interface Tables {
  units: Table;
  features: Table;
  amounts: Table;
  boundary: Table | null;
}

/** Waits for all, so that the user hears of every file's problems together. */
async function together<Results extends unknown[]>(
  ...jobs: { [At in keyof Results]: Promise<Results[At]> }
): Promise<Results> {
  const settled = await Promise.allSettled(jobs);
  const errors = settled.flatMap((each): unknown[] => (each.status === 'rejected' ? [each.reason] : []));
  if (errors.length === 0 || !errors.every((error) => error instanceof UserError))
    return Promise.all(jobs) as Promise<Results>;
  throw new UserError(
    errors.flatMap(({ messages }) => messages),
    errors.find(({ question }) => question)?.question,
  );
}

async function openTables(
  project: Project,
  parameters: Parameters,
  options: ImportOptions,
  context: ReadContext,
): Promise<Tables> {
  const find = (name: string): ReturnType<typeof findTable> =>
    findTable(project, parameters.get('INPUTDIR') ?? '', name);
  const open = async (key: keyof typeof USUAL_NAMES): Promise<Table> => {
    const name = parameters.get(key) ?? USUAL_NAMES[key];
    const file = await find(name);
    if (!file) throw new UserError(message('marxan.missingTable', { file: project.anchor.name, name, key }));
    context.used(file.diskPath);
    return openTable(file, { encoding: options.encoding, decimal: options.decimal });
  };
  // Marxan reads no boundary that input.dat does not name.
  const bounded =
    parameters.size > 0
      ? !/^(null|none)?$/i.test(parameters.get('BOUNDNAME') ?? '')
      : await find(USUAL_NAMES.BOUNDNAME);
  const [units, features, amounts, boundary] = await together(
    open('PUNAME'),
    open('SPECNAME'),
    open('PUVSPRNAME'),
    bounded ? open('BOUNDNAME') : Promise.resolve(null),
  );
  return { units, features, amounts, boundary };
}

function geometryOf(units: PlanningUnit[], file: string, crs?: string): Geometry {
  const projection = chooseProjection(file, null, crs);
  const places = units.map(({ x, y }) =>
    projection && !Number.isNaN(x + y) ? projection.toDegrees(x, y) : [x, y],
  );
  const inDegrees = places.every(([lon, lat]) => lon >= -180 && lon <= 360 && Math.abs(lat) <= 90);
  if (!inDegrees || places.every(([lon, lat]) => lon === 0 && lat === 0)) return { kind: 'none' };
  const lon = Float64Array.from(places, ([x]) => wrapLongitude(x));
  return geometryOfPlaces({ lon, lat: Float64Array.from(places, ([, y]) => y) }, file);
}

/** A feature with no name goes by its id, and namesakes are told apart by theirs. */
function featureNamesOf({ ids, items }: Listing<Feature>): string[] {
  const names = items.map(({ name }, at) => name || ids.names[at]);
  const uses = new Map<string, number>();
  for (const name of names) uses.set(name, (uses.get(name) ?? 0) + 1);
  return names.map((name, at) => (uses.get(name) === 1 ? name : `${name} (${ids.names[at]})`));
}

const numberIn = (parameters: Parameters, key: string): number =>
  Number.parseFloat(parameters.get(key)?.replace(',', '.') ?? '');

function unhonouredParameters(parameters: Parameters, file: string): Message[] {
  const keys = [
    ...['COSTTHRESH', 'ASYMMETRICCONNECTIVITY', 'CONNECTIVITYIN'].filter(
      (key) => numberIn(parameters, key) > 0,
    ),
    ...['BLOCKDEFNAME', 'ZONESNAME', 'CONNECTIONNAME'].filter((key) => parameters.has(key)),
    ...(numberIn(parameters, 'MISSLEVEL') < 1 ? ['MISSLEVEL'] : []),
  ];
  return noteOn(keys, 'marxan.unhonoured', file);
}

function projectName({ anchor }: Project): string {
  const folder = anchor.inZip ? posix.dirname(anchor.name) : dirname(resolve(anchor.diskPath));
  return folder === '.' ? basename(anchor.diskPath).replace(/\.zip$/i, '') : basename(folder);
}

async function readTables(tables: Tables, name: string, options: ImportOptions): Promise<Noted<Dataset>> {
  const [units, features] = await together(readUnits(tables.units), readFeatures(tables.features));
  const unitOrder = naturalRanking(units.data.ids.names);
  const unitOfPlace = positionsOf(unitOrder, unitOrder.length);
  const [found, boundary] = await together(
    readAmounts(tables.amounts, units.data, features.data),
    tables.boundary ? readBoundary(tables.boundary, units.data, unitOfPlace) : Promise.resolve(null),
  );
  const names = featureNamesOf(features.data);
  const featureOrder = naturalRanking(names);
  const { amounts, repeated, added } = found.data.toAmounts({
    unitOfPlace,
    unitCount: unitOrder.length,
    featureOfName: positionsOf(featureOrder, names.length),
    featureCount: names.length,
  });
  const notes = [...units.notes, ...features.notes, ...found.notes, ...(boundary?.notes ?? [])];
  if (repeated > 0) notes.push(message('table.repeated', { file: tables.amounts.name, count: repeated }));
  if (added > 0) notes.push(message('table.added', { file: tables.amounts.name, count: added }));

  const items = Array.from(unitOrder, (listed) => units.data.items[listed]);
  const geometry = geometryOf(items, units.data.file, options.crs);
  const data: Dataset = {
    name,
    unitKind: unitKindOf(geometry, 'features'),
    featureKind: 'features',
    unitIds: Array.from(unitOrder, (listed) => units.data.ids.names[listed]),
    unitNames: null,
    featureNames: Array.from(featureOrder, (listed) => names[listed]),
    amounts,
    geometry,
    attributes: [{ name: 'cost', values: Float64Array.from(items, ({ cost }) => cost) }],
    stated: {
      cost: 'cost',
      lockedIn: indicesWhere(items.length, (unit) => items[unit].status === 2),
      lockedOut: indicesWhere(items.length, (unit) => items[unit].status === 3),
      targets: Array.from(featureOrder, (listed) => features.data.items[listed].target),
      ...(boundary && { boundary: boundary.data }),
    },
  };
  return { data, notes };
}

/** Tries the only polygons that were opened with the project as its units. */
async function withOwnShapes(
  read: Noted<Dataset>,
  project: Project,
  options: ImportOptions,
  context: ReadContext,
): Promise<Noted<Dataset> | null> {
  const layers = project.files.filter((file) => /^(shp|gpkg|geojson)$/.test(endingOf(file)));
  if (layers.length !== 1 || options.unitsFile || /grid|polygons/.test(read.data.geometry.kind)) return null;
  const [{ diskPath, name }] = layers;
  const used: string[] = [];
  try {
    const placing = { ...options, unitsFile: diskPath, part: undefined };
    const { data, notes } = await placeUnits(read, placing, { ...context, used: (path) => used.push(path) });
    for (const path of used) context.used(path);
    return { data, notes: [...notes, message('marxan.ownShapes', { file: name })] };
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
    read.notes.push(message('marxan.otherShapes', { file: name }));
    return null;
  }
}

export async function readMarxan(
  project: Project,
  options: ImportOptions,
  context: ReadContext,
): Promise<Noted<Dataset>> {
  const text = await readText(project.anchor, options.encoding);
  const parameters = parseParameters(isParameterText(text) ? text : '');
  context.used(project.anchor.diskPath);
  const tables = await openTables(project, parameters, options, context);
  let read = await readTables(tables, projectName(project), options);
  context.progress(0.8);
  const blm = numberIn(parameters, 'BLM');
  if (blm >= 0) read.data.stated = { ...read.data.stated, blm };
  read.notes.push(...unhonouredParameters(parameters, project.anchor.name));

  const companion = await findFile(project, [COMPANION_FILE]);
  if (companion) {
    context.used(companion.diskPath);
    const { data, notes } = await withCompanion(read.data, companion);
    read = { data, notes: [...read.notes, ...notes] };
  }
  return (await withOwnShapes(read, project, options, context)) ?? placeUnits(read, options, context);
}
