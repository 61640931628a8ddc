import { BASEMAP_FILE, type Basemap } from '../../model/basemap';

let loading: Promise<Basemap> | undefined;

/** The bundled basemap, read once. */
export function loadBasemap(): Promise<Basemap> {
  loading ??= fetch(BASEMAP_FILE).then((response) => response.json());
  return loading;
}
