import { unitShape } from '../../model/geometry';
import type { Language } from '../../model/messages/catalogue';
import { withoutRoundingNoise } from '../../model/problem';
import type { Proposal } from '../../model/proposal';
import { description, lockName, provenance, speciesFinder } from './facts';
import type { Field, Layer, Places } from './layer';

export function planLayer(
  proposal: Proposal,
  options: { name: string; language: Language; reserves?: boolean },
): Layer {
  const {
    study,
    plan: { units },
  } = proposal;
  const { geometry, unitIds, featureNames } = study.dataset;
  const speciesOf = speciesFinder(study);
  const fields: Field[] = [
    { name: 'id', type: 'text', value: (row) => unitIds[units[row]] },
    {
      name: 'area_km2',
      type: 'real',
      value: (row) => study.area && withoutRoundingNoise(study.area[units[row]]),
    },
    { name: 'lock', type: 'text', value: (row) => lockName(study, units[row]) },
    {
      name: 'species',
      type: 'list',
      value: (row) => Array.from(speciesOf(units[row]), (at) => featureNames[at]),
    },
  ];
  let places: Places = { kind: 'none' };
  if (geometry.kind === 'points')
    places = {
      kind: 'points',
      points: Array.from(units, (unit) => [[geometry.lon[unit], geometry.lat[unit]]]),
    };
  else if (geometry.kind !== 'none')
    places = { kind: 'shapes', shapes: Array.from(units, (unit) => unitShape(geometry, unit)) };
  return {
    name: options.name,
    description: description(proposal, options.language),
    provenance: provenance(proposal),
    rowCount: units.length,
    fields,
    places,
  };
}
