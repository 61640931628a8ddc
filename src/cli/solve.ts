import { UserError } from '../model/errors';
import { provenMargin, type SearchOptions, type StopReason } from '../model/front';
import type { Proposal } from '../model/proposal';
import { ensureFolder } from '../workspace/storage/atomic';
import type { Workspace } from '../workspace/workspace';
import { type InputFlags, notesOf, prepare } from './prepare';
import { counted, number, printLine, printMessages } from './terminal';

const STOP_REASONS: Record<StopReason, string> = {
  proven: 'the whole front is proven',
  converged: 'it was no longer improving',
  time: 'the time ran out',
  generations: 'the last generation was reached',
  stopped: 'it was interrupted',
  failed: 'a worker failed',
};

export async function solve(
  workspace: Workspace,
  inputs: string[],
  flags: InputFlags & SearchOptions & { out: string },
): Promise<void> {
  const obstacles = await prepare(workspace, inputs, flags);
  printMessages('note', await notesOf(workspace));
  if (obstacles.length > 0) throw new UserError(obstacles);
  await ensureFolder(flags.out);

  // The first Ctrl+C keeps what was found; a second one ends the program as usual.
  const stop = (): void => void workspace.call('stop', null);
  process.once('SIGINT', stop);
  const { run } = await workspace
    .call('solve', { options: flags })
    .finally(() => process.off('SIGINT', stop));
  printSummary(await workspace.writeResults(run, flags.out));
  printLine(`Results are in ${flags.out}`);
}

function standing({ plan, study }: Proposal): string {
  if (plan.proven) return ' (proven optimal)';
  const margin = provenMargin(plan);
  if (!margin?.gap) return '';
  const { name } = study.problem.objectives[margin.objective];
  return ` (${name} within ${number(Math.ceil(1000 * margin.gap) / 10)}% of optimal)`;
}

function printSummary(proposal: Proposal): void {
  const { study, front, plan, search } = proposal;
  const { name, simulated, unitKind, featureKind } = study.dataset;
  const features = study.sourceFeatures.length;
  printMessages('note', search?.notes ?? []);
  printLine(
    `${name}${simulated ? ' (simulated data)' : ''}: ${counted(study.sourceUnits.length, unitKind)}, ${counted(features, featureKind)}`,
  );
  const proven = front.filter((point) => point.proven).length;
  printLine(`Front: ${counted(front.length, 'points')}, ${number(proven)} proven optimal`);
  if (search) printLine(`Stopped after ${search.seconds.toFixed(1)} s: ${STOP_REASONS[search.stopReason]}`);
  const values = study.problem.objectives.map(
    (objective, at) => `${objective.name} ${number(plan.values[at])}`,
  );
  printLine(
    `Plan ${plan.id} meets ${number(plan.targetsMet)} of ${counted(features, 'targets')}: ${values.join(', ')}${standing(proposal)}`,
  );
}
