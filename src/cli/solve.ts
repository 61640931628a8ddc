import { UserError } from '../model/errors';
import type { SearchOptions, StopReason } from '../model/front';
import type { Proposal } from '../model/proposal';
import { ensureFolder } from '../workspace/storage/atomic';
import type { Workspace } from '../workspace/workspace';
import { type InputFlags, notesOf, prepare } from './prepare';
import { number, printLine, printMessages } from './terminal';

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

function printSummary({ study, front, plan, search }: Proposal): void {
  const { name, simulated, unitKind, featureKind } = study.dataset;
  const features = study.sourceFeatures.length;
  printMessages('note', search?.notes ?? []);
  printLine(
    `${name}${simulated ? ' (simulated data)' : ''}: ${number(study.sourceUnits.length)} ${unitKind}, ${number(features)} ${featureKind}`,
  );
  const proven = front.filter((point) => point.proven).length;
  printLine(
    `Front: ${number(front.length)} ${front.length === 1 ? 'point' : 'points'}, ${number(proven)} proven optimal`,
  );
  if (search) printLine(`Stopped after ${search.seconds.toFixed(1)} s: ${STOP_REASONS[search.stopReason]}`);
  const values = study.problem.objectives.map(
    (objective, at) => `${objective.name} ${number(plan.values[at])}`,
  );
  printLine(
    `Plan ${plan.id} meets ${number(plan.targetsMet)} of ${number(features)} targets: ${values.join(', ')}${plan.proven ? ' (proven optimal)' : ''}`,
  );
}
