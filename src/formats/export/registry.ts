import type { Basemap } from '../../model/basemap';
import type { Language } from '../../model/messages/catalogue';
import type { ExportFormat, Proposal } from '../../model/proposal';
import { geojsonFile } from './geojson';
import { planLayer } from './plan-layer';

export interface ExportOptions {
  reserves?: boolean;
  language: Language;
  basemap: Basemap;
  name: string;
}

export async function exportFiles(
  format: Exclude<ExportFormat, 'report-pdf'>,
  proposal: Proposal,
  options: ExportOptions,
): Promise<Uint8Array | Record<string, Uint8Array>> {
  if (format !== 'geojson') throw new Error(`No writer for ${format}`);
  return geojsonFile(planLayer(proposal, options));
}
