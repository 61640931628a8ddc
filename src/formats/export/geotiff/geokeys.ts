import proj4 from 'proj4';
import { UserError } from '../../../model/errors';
import type { GridProjection } from '../../../model/geometry';
import { message } from '../../../model/message';
import type { TagValue } from './tiff';

/** A code, a text, or real numbers. */
type GeoKeys = Record<number, number | string | number[] | undefined>;

const KEY = {
  modelType: 1024,
  rasterType: 1025,
  geographicType: 2048,
  datum: 2050,
  angularUnits: 2054,
  ellipsoid: 2056,
  semiMajorAxis: 2057,
  semiMinorAxis: 2058,
  primeMeridian: 2061,
  toWgs84: 2062,
  projectedType: 3072,
  citation: 3073,
  projection: 3074,
  method: 3075,
  linearUnits: 3076,
  linearUnitSize: 3077,
  firstParallel: 3078,
  secondParallel: 3079,
  originLongitude: 3080,
  originLatitude: 3081,
  falseEasting: 3082,
  falseNorthing: 3083,
  centreLongitude: 3088,
  centreLatitude: 3089,
  scale: 3092,
} as const;

const CODE = {
  projected: 1,
  geographic: 2,
  pixelIsArea: 1,
  wgs84: 4326,
  metre: 9001,
  degree: 9102,
  own: 32767,
};
const POLAR_STEREOGRAPHIC = 15;
const LAMBERT_ONE_PARALLEL = 9;

/** GeoTIFF's code for each of PROJ's methods. */
const METHOD_CODES: Record<string, number> = {
  tmerc: 1,
  etmerc: 1,
  utm: 1,
  merc: 7,
  lcc: 8,
  laea: 10,
  aea: 11,
  aeqd: 12,
  eqdc: 13,
  stere: 14,
  sterea: 16,
  eqc: 17,
  cass: 18,
  mill: 20,
  ortho: 21,
  poly: 22,
  robin: 23,
  sinu: 24,
  cea: 28,
};

/** Methods with no code, which GDAL and ArcGIS read from ESRI's WKT in a citation. */
const ESRI_METHODS: Record<string, string> = { moll: 'Mollweide', eck6: 'Eckert_VI', eqearth: 'Equal_Earth' };

/** What proj4 makes of a PROJ string or WKT. Angles are in radians and lengths in metres. */
type Parsed = {
  names: string[];
  a: number;
  b: number;
  datumCode?: string;
  datum_params?: (string | number)[];
} & Partial<
  Record<
    'long0' | 'lat0' | 'lat1' | 'lat2' | 'lat_ts' | 'x0' | 'y0' | 'k0' | 'to_meter' | 'from_greenwich',
    number
  >
>;

const degrees = (radians = 0): number => Number(((radians * 180) / Math.PI).toPrecision(14));

function datumKeys({ a, b, datumCode, datum_params: shift, from_greenwich }: Parsed): GeoKeys {
  if (datumCode?.toLowerCase() === 'wgs84' && a === 6378137 && b !== a)
    return { [KEY.geographicType]: CODE.wgs84 };
  return {
    [KEY.geographicType]: CODE.own,
    [KEY.datum]: CODE.own,
    [KEY.angularUnits]: CODE.degree,
    [KEY.ellipsoid]: CODE.own,
    [KEY.semiMajorAxis]: [a],
    [KEY.semiMinorAxis]: [b],
    [KEY.primeMeridian]: [degrees(from_greenwich)],
    ...(shift && { [KEY.toWgs84]: shift.map(Number) }),
  };
}

function methodKeys(method: string, parsed: Parsed): GeoKeys {
  const { long0, lat0, lat1, lat2, lat_ts, x0 = 0, y0 = 0, k0 = 1, to_meter: unit = 1 } = parsed;
  const isPolar = method === 'stere' && Math.abs(degrees(lat0)) === 90;
  const isTangent = method === 'lcc' && lat1 === lat2 && lat1 === lat0;
  const parallel = isPolar || isTangent ? undefined : (lat_ts ?? lat1);
  return {
    [KEY.modelType]: CODE.projected,
    ...datumKeys(parsed),
    [KEY.projectedType]: CODE.own,
    [KEY.projection]: CODE.own,
    [KEY.method]: isPolar ? POLAR_STEREOGRAPHIC : isTangent ? LAMBERT_ONE_PARALLEL : METHOD_CODES[method],
    ...(unit === 1
      ? { [KEY.linearUnits]: CODE.metre }
      : { [KEY.linearUnits]: CODE.own, [KEY.linearUnitSize]: [unit] }),
    ...(parallel ? { [KEY.firstParallel]: [degrees(parallel)] } : {}),
    ...(lat2 && !isTangent ? { [KEY.secondParallel]: [degrees(lat2)] } : {}),
    // Methods differ in whether they call it an origin or a centre.
    [KEY.originLongitude]: [degrees(long0)],
    [KEY.centreLongitude]: [degrees(long0)],
    [KEY.originLatitude]: [degrees(isPolar ? (lat_ts ?? lat0) : lat0)],
    [KEY.centreLatitude]: [degrees(lat0)],
    [KEY.falseEasting]: [x0 / unit],
    [KEY.falseNorthing]: [y0 / unit],
    ...(parallel ? {} : { [KEY.scale]: [lat_ts ? 1 : k0] }),
  };
}

function esriWkt(method: string, { a, b, long0, x0 = 0, y0 = 0, to_meter: unit = 1 }: Parsed): string {
  const spheroid = `SPHEROID["unnamed",${a},${a === b ? 0 : a / (a - b)}]`;
  return (
    `PROJCS["${method}",GEOGCS["unnamed",DATUM["D_unnamed",${spheroid}],PRIMEM["Greenwich",0],` +
    `UNIT["Degree",0.0174532925199433]],PROJECTION["${method}"],PARAMETER["False_Easting",${x0 / unit}],` +
    `PARAMETER["False_Northing",${y0 / unit}],PARAMETER["Central_Meridian",${degrees(long0)}],` +
    `UNIT["${unit === 1 ? 'Meter' : 'unnamed'}",${unit}]]`
  );
}

function systemKeys(projection: GridProjection | null): GeoKeys {
  if (!projection) return { [KEY.modelType]: CODE.geographic, [KEY.geographicType]: CODE.wgs84 };
  const { epsg, definition } = projection;
  if (epsg) return { [KEY.modelType]: CODE.projected, [KEY.projectedType]: epsg };

  const parsed = new proj4.Proj(definition) as unknown as Parsed;
  const coded = parsed.names.find((name) => name in METHOD_CODES);
  if (coded) return methodKeys(coded, parsed);
  const named = parsed.names.find((name) => name in ESRI_METHODS);
  const wkt = definition.startsWith('PROJCS') ? definition : named && esriWkt(ESRI_METHODS[named], parsed);
  if (!wkt) throw new UserError(message('export.unwritableProjection', { projection: parsed.names[0] }));
  return { [KEY.modelType]: CODE.own, [KEY.citation]: `ESRI PE String = ${wkt}` };
}

const TAG = { directory: 34735, doubles: 34736, text: 34737 };

/** The tags that state a grid's coordinate system; null is longitude and latitude. */
export function geoKeyTags(projection: GridProjection | null): Record<number, TagValue> {
  const keys = Object.entries({ [KEY.rasterType]: CODE.pixelIsArea, ...systemKeys(projection) });
  const shorts = [1, 1, 0, keys.length];
  const doubles: number[] = [];
  let text = '';
  for (const [key, value] of keys as [string, NonNullable<GeoKeys[number]>][]) {
    if (typeof value === 'number') shorts.push(Number(key), 0, 1, value);
    else if (typeof value === 'string') {
      shorts.push(Number(key), TAG.text, Buffer.byteLength(value) + 1, Buffer.byteLength(text));
      text += `${value}|`;
    } else {
      shorts.push(Number(key), TAG.doubles, value.length, doubles.length);
      doubles.push(...value);
    }
  }
  return {
    [TAG.directory]: { shorts },
    ...(doubles.length > 0 && { [TAG.doubles]: { doubles } }),
    ...(text && { [TAG.text]: { text } }),
  };
}
