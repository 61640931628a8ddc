import { rowIndices } from '../../model/amounts';
import { type Message, message, translate } from '../../model/message';
import type { Language } from '../../model/messages/catalogue';
import { LOCKED_IN, LOCKED_OUT } from '../../model/problem';
import type { Proposal } from '../../model/proposal';
import type { Study } from '../../model/study';

/** Per feature of the study: the feature that it stands for, which is itself unless it is an occurrence target. */
export function ownFeatures({ sourceFeatures }: Study): Int32Array {
  const first = new Map<number, number>();
  return sourceFeatures.map((source, feature) => {
    if (!first.has(source)) first.set(source, feature);
    return first.get(source) ?? feature;
  });
}

/** Lists a unit's features, each once even where it has a second, occurrence target. */
export function speciesFinder(study: Study): (unit: number) => Int32Array {
  const own = ownFeatures(study);
  const { byUnit } = study.problem.amounts;
  if (own.every((feature, at) => feature === at)) return (unit) => rowIndices(byUnit, unit);
  return (unit) => rowIndices(byUnit, unit).filter((feature) => own[feature] === feature);
}

export function lockName({ problem }: Study, unit: number): 'in' | 'out' | null {
  if (problem.lock[unit] === LOCKED_IN) return 'in';
  return problem.lock[unit] === LOCKED_OUT ? 'out' : null;
}

export function planTitle({ plan }: Proposal): Message | string {
  if (plan.name) return plan.name;
  return plan.id ? message('export.plan', { id: plan.id }) : message('export.editedPlan');
}

/** One line that says what a file holds, for formats with room for no more. */
export function description(proposal: Proposal, language: Language): string {
  const { study, plan, version } = proposal;
  const values = {
    plan: planTitle(proposal),
    dataset: study.dataset.name,
    met: plan.targetsMet,
    targets: study.problem.target.length,
    version,
  };
  const lines = [translate(message('export.description', values), language)];
  if (study.dataset.simulated) lines.unshift(translate(message('export.simulated'), language));
  if (study.dataset.geometry.kind === 'points' && study.dataset.geometry.approximate) {
    lines.push(translate(message('export.approximate'), language));
  }
  return lines.join(' ');
}

/** The plan's objective values and where it came from, as JSON for scripts. */
export function provenance(proposal: Proposal): Record<string, unknown> {
  const { study, scenario, plan, search } = proposal;
  const { dataset, problem } = study;
  return {
    plan: plan.id,
    planName: plan.name,
    objectives: Object.fromEntries(problem.objectives.map(({ name }, at) => [name, plan.values[at]])),
    units: plan.units.length,
    targetsMet: plan.targetsMet,
    targets: problem.target.length,
    bound: plan.bound,
    proven: plan.proven,
    dataset: dataset.name,
    featureKind: dataset.featureKind,
    simulated: dataset.simulated === true,
    credit: dataset.credit ?? null,
    sources: proposal.sources,
    target: scenario.target,
    requireTargets: scenario.requireTargets,
    cost: scenario.cost,
    search: search && {
      ...search.options,
      generationsRun: search.generations,
      stopReason: search.stopReason,
    },
    command: proposal.command,
    software: 'Vereda',
    version: proposal.version,
    created: proposal.created,
  };
}
