import { type Frame, xOf, yOf } from './frame';
import { paintBorders, paintLand } from './paint-basemap';
import { paintLabels } from './paint-labels';
import { isHollow, paintMarks, paintPlan } from './paint-plan';
import { paintValues } from './paint-values';
import type { Scene, Sheet } from './scene';

const land: Sheet = { name: 'land', inputs: ({ atlas, palette }) => [atlas, palette], paint: paintLand };

const values: Sheet = { name: 'values', inputs: ({ colouring }) => [colouring], paint: paintValues };

const places: Sheet = {
  name: 'places',
  inputs: ({ atlas, palette, language, units }) => [atlas, palette, language, units],
  paint(context, frame, scene, view) {
    paintBorders(context, frame, scene);
    context.translate(xOf(frame, view.west), yOf(frame, view.north));
    paintLabels(context, view, scene);
  },
};

const plan: Sheet = {
  name: 'plan',
  inputs: (scene) => [scene.units, scene.palette, scene.plan, scene.comparison?.other, isHollow(scene)],
  paint: paintPlan,
};

const marks: Sheet = {
  name: 'marks',
  inputs: ({ units, palette, lock, regionOutline, highlights }) => [
    units,
    palette,
    lock,
    regionOutline,
    highlights,
  ],
  paint: paintMarks,
};

export const SHEETS = [land, values, places, plan, marks];

/** From the bottom up. A name must not hide a small unit of the plan, nor a large unit a name. */
export function stackingOrder({ units }: Scene, frame: Frame): Sheet[] {
  const areLarge = units.typicalSize * frame.pixelsPerDegreeY > 14;
  return areLarge ? [land, values, plan, places, marks] : SHEETS;
}
