import { signal } from '@preact/signals';
import type { Basemap, Place, Town } from '../../model/basemap';
import { loadBasemap } from './basemap-source';
import { type Outline, outlineOf } from './outlines';

export interface NamedArea {
  name: string;
  namePt: string;
  /** The rings of its largest piece, where its name goes. */
  mainland: Outline[];
}

/** The basemap, packed for drawing. */
export interface Atlas {
  land: Outline[];
  lakes: Outline[];
  rivers: Outline[];
  stateBorders: Outline[];
  /** Largest first. */
  countries: NamedArea[];
  states: NamedArea[];
  towns: Town[];
}

const loaded = signal<Atlas | null>(null);
let requested = false;

/** Null until the basemap has been read; a component that calls this is drawn again then. */
export function currentAtlas(): Atlas | null {
  if (!requested) {
    requested = true;
    // A canvas does not redraw its text when a font arrives.
    void Promise.all([loadBasemap(), document.fonts.ready]).then(([basemap]) => {
      loaded.value = atlasOf(basemap);
    });
  }
  return loaded.value;
}

const spanOf = ([ring]: Outline[]): number => (ring.east - ring.west) * (ring.north - ring.south);
const piecesOf = ({ shape }: Place): Outline[][] => shape.map((polygon) => polygon.map(outlineOf));

function namedAreas(places: Place[], pieces: Outline[][][]): NamedArea[] {
  return places
    .map(({ name, namePt }, at) => ({
      name,
      namePt,
      mainland: pieces[at].reduce((largest, piece) => (spanOf(piece) > spanOf(largest) ? piece : largest)),
    }))
    .sort((a, b) => spanOf(b.mainland) - spanOf(a.mainland));
}

function atlasOf({ countries, states, stateBorders, lakes, rivers, towns }: Basemap): Atlas {
  const land = countries.map(piecesOf);
  return {
    land: land.flat(2),
    lakes: lakes.flat(2).map(outlineOf),
    rivers: rivers.map(outlineOf),
    stateBorders: stateBorders.map(outlineOf),
    countries: namedAreas(countries, land),
    states: namedAreas(states, states.map(piecesOf)),
    towns,
  };
}
