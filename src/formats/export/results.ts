import type { Proposal } from '../../model/proposal';
import { csvFile, PLAIN_CSV } from './csv';
import { geojsonFile } from './geojson';
import { planLayer } from './plan-layer';
import { frontPlans, frontRows, unitRows } from './tables';

function selectionsFile(proposal: Proposal): Uint8Array {
  const quotedIds = proposal.study.dataset.unitIds.map((id) => JSON.stringify(id));
  const lines = frontPlans(proposal).map(({ id, units }, at) =>
    Buffer.from(`${at ? ',' : ''}\n"${id}":[${Array.from(units, (unit) => quotedIds[unit]).join(',')}]`),
  );
  return Buffer.concat([Buffer.from('{'), ...lines, Buffer.from('\n}\n')]);
}

/** The files of `vereda solve` that describe the front and the proposal's plan, by name. */
export function resultFiles(proposal: Proposal): Record<string, Uint8Array> {
  return {
    'front.csv': csvFile(frontRows(proposal), PLAIN_CSV),
    'selections.json': selectionsFile(proposal),
    'units.csv': csvFile(unitRows(proposal), PLAIN_CSV),
    'plan.geojson': geojsonFile(planLayer(proposal, { name: 'plan', language: 'en', reserves: false })),
  };
}
