import { basename, extname } from 'node:path';
import { UserError } from '../model/errors';
import { findPlan } from '../model/front';
import { message } from '../model/message';
import type { Language } from '../model/messages/catalogue';
import { EXPORT_FORMATS, type ExportFormat } from '../model/proposal';
import type { PlanRef } from '../workspace/contract';
import type { Workspace } from '../workspace/workspace';
import { printLine } from './terminal';

export interface ExportFlags {
  out: string;
  plan: string;
  run?: number;
  format?: ExportFormat;
  reserves?: boolean;
  language: Language;
}

export const FORMAT_NAMES = Object.keys(EXPORT_FORMATS) as ExportFormat[];

const OTHER_SPELLINGS: Record<string, string> = { '.json': '.geojson', '.tiff': '.tif', '.htm': '.html' };

/** A name with no ending is a Marxan folder. A CSV is of the units unless its name says plans or species. */
export function formatOf(path: string): ExportFormat | undefined {
  const ending = extname(path).toLowerCase();
  if (ending === '.csv') {
    const name = basename(path);
    if (/species|features|esp[eé]cies/i.test(name)) return 'species-csv';
    return /plans|planos|front/i.test(name) ? 'plans-csv' : 'units-csv';
  }
  return FORMAT_NAMES.find((format) => EXPORT_FORMATS[format] === (OTHER_SPELLINGS[ending] ?? ending));
}

async function findPlanRef(workspace: Workspace, { plan: id, run: wanted }: ExportFlags): Promise<PlanRef> {
  const project = workspace.state().project;
  const run = wanted ?? project?.runs.at(-1)?.id;
  const front = run === undefined ? [] : (await workspace.call('run', { run })).front;
  const found = findPlan(front, id);
  if (found && run !== undefined) return { kind: 'front', run, ...found };

  const star = project?.stars.find(({ name }) => name === id);
  if (star) return { kind: 'star', id: star.id };
  if (id === 'edited' && project?.draft) return { kind: 'draft' };
  if (run === undefined) throw new UserError(message('plan.noRun'));
  const kind = id === 'best' || id === 'knee' ? id : null;
  const point = kind && (await workspace.call('shortcut', { run, shortcut: { kind } }));
  if (point === null) throw new UserError(message('plan.unknown', { id, count: front.length }));
  return { kind: 'front', run, point, alternative: 0 };
}

export async function exportPlan(
  workspace: Workspace,
  project: string,
  flags: ExportFlags & { format: ExportFormat },
): Promise<void> {
  const { format, reserves, language, out } = flags;
  await workspace.call('open', { files: [workspace.grant(project, 'read')] });
  const plan = await findPlanRef(workspace, flags);
  await workspace.call('export', { plan, format, reserves, language, file: workspace.grant(out, 'write') });
  printLine(`Wrote ${out}`);
}
