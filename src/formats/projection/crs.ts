import { type GeoKeys, toProj4 } from 'geotiff-geokeys-to-proj4';
import epsgDefinitions from 'proj4-list';
import { UserError } from '../../model/errors';
import { message } from '../../model/message';
import { type Projection, projectionOf } from './projection';

const USER_DEFINED = 32767;
const ASK_FOR_CRS = { option: 'crs' as const, choices: [] };

export function missingCrs(file: string): UserError {
  return new UserError(message('geo.noCrs', { file }), ASK_FOR_CRS);
}

/** The file's own system where it can be used, else the one the user gave, else null where it states none. */
export function chooseProjection(file: string, stated: string | null, given?: string): Projection | null {
  const own = stated === null ? null : parseCrs(stated);
  if (own) return own;
  const text = given?.trim() || stated;
  if (text === null) return null;
  const projection = parseCrs(text);
  if (projection) return projection;
  throw new UserError(message('geo.unknownCrs', { file, crs: text.slice(0, 60) }), ASK_FOR_CRS);
}

/** From a code such as `EPSG:31983` or its URN, a PROJ string or WKT. */
function parseCrs(text: string): Projection | null {
  if (/^(urn:\S*|http\S*|ogc:)?(crs:?84|wgs ?84)$/i.test(text)) return parseCrs('EPSG:4326');
  const code = Number(/^(?:\S*(?:epsg|esri)\S*[:/])?\s*(\d+)$/i.exec(text)?.[1]);
  try {
    if (!code) return projectionOf(withKnownNames(text));
    const definition = definitionOfCode(code);
    return definition ? projectionOf(definition, code < USER_DEFINED ? code : null) : null;
  } catch {
    return null;
  }
}

/** ESRI's WKT names these methods in ways that proj4 does not know. */
function withKnownNames(text: string): string {
  if (/PROJECTION\["Behrmann"\]/i.test(text)) {
    return text.replace(/PROJECTION\["Behrmann"\]/i, 'PROJECTION["cea"],PARAMETER["standard_parallel_1",30]');
  }
  return text.replace(/PROJECTION\["(Lambert_)?Cylindrical_Equal_Area"\]/i, 'PROJECTION["cea"]');
}

/** The first list has more datum shifts; the second has the newer codes, and ESRI's. */
function definitionOfCode(code: number): string | null {
  const listed = epsgDefinitions[`EPSG:${code}`]?.[1].trim();
  if (listed) return listed.replace(/\+nadgrids=(?!@null)\S+/, '');
  return definitionOfKeys({ ProjectedCSTypeGeoKey: code });
}

function definitionOfKeys(keys: object): string | null {
  const { proj4, errors } = toProj4(keys as GeoKeys);
  if (Object.keys(errors).some((error) => error !== 'bothGCSAndPCSAreSet')) return null;
  // Files store x before y, whatever order the system's authority prefers.
  return proj4.replace(/ \+axis=(ne|en)\b/, '');
}

/** What a GeoTIFF's keys state, in a form for `chooseProjection`. */
export function crsOfGeoKeys(keys: Record<string, unknown>): string | null {
  const isCode = (value: unknown): boolean =>
    typeof value === 'number' && value > 0 && value !== USER_DEFINED;
  if (isCode(keys.ProjectedCSTypeGeoKey)) return `EPSG:${keys.ProjectedCSTypeGeoKey}`;
  if (keys.ProjCoordTransGeoKey || isCode(keys.ProjectionGeoKey)) {
    return definitionOfKeys(keys) ?? citedWkt(keys) ?? String(keys.GTCitationGeoKey ?? 'GeoKeys');
  }
  const cited = citedWkt(keys);
  if (cited || keys.GTModelTypeGeoKey === 1) return cited;
  if (isCode(keys.GeographicTypeGeoKey)) return `EPSG:${keys.GeographicTypeGeoKey}`;
  return keys.GTModelTypeGeoKey === 2 ? 'EPSG:4326' : null;
}

/** GDAL and ArcGIS put WKT in a citation where GeoTIFF has no keys for a method, such as Mollweide. */
function citedWkt(keys: Record<string, unknown>): string | null {
  const citations = `${keys.PCSCitationGeoKey}\n${keys.GTCitationGeoKey}`;
  return /ESRI PE String = (.*\])/.exec(citations)?.[1] ?? null;
}

export const isKnownCode = (code: number): boolean => parseCrs(`EPSG:${code}`) !== null;
