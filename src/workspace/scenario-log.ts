import { type Message, message } from '../model/message';
import {
  type ObjectiveName,
  objectiveAttribute,
  type Region,
  type Scenario,
  type TargetRule,
} from '../model/scenario';

function describeObjectives(objectives: ObjectiveName[]): Message {
  const names = objectives
    .map((name) =>
      message('log.objective', { kind: name.split(':')[0], column: objectiveAttribute(name) ?? name }),
    )
    .reduce((list, name) => message('log.andObjective', { list, name }));
  return message('log.objectives', { names });
}

function describeTarget(rule: TargetRule): Message {
  if (rule.kind === 'amount') return message('log.targetAmount', { amount: rule.amount });
  if (rule.kind === 'share') return message('log.targetShare', { percent: 100 * rule.share });
  return message(rule.kind === 'stated' ? 'log.targetStated' : 'log.targetRangeSize');
}

function describeRegion(region: Region | null): Message {
  if (!region) return message('log.regionCleared');
  return region.kind === 'box'
    ? message('log.regionBox', { ...region.box })
    : message('log.regionNamed', { name: region.name });
}

const DESCRIPTIONS: Record<keyof Scenario, (scenario: Scenario) => Message> = {
  objectives: ({ objectives }) => describeObjectives(objectives),
  target: ({ target }) => describeTarget(target),
  featureTargets: ({ featureTargets }) => message('log.featureTargets', { count: featureTargets.length }),
  requireTargets: ({ requireTargets }) =>
    message(requireTargets ? 'log.targetsRequired' : 'log.targetsOptional'),
  cost: ({ cost }) => (cost === null ? message('log.costCleared') : message('log.cost', { column: cost })),
  missingCost: ({ missingCost }) => message('log.missingCost', { rule: missingCost }),
  region: ({ region }) => describeRegion(region),
  lockedIn: ({ lockedIn }) => message('log.lockedIn', { count: lockedIn.length }),
  lockedOut: ({ lockedOut }) => message('log.lockedOut', { count: lockedOut.length }),
};

/** One line for the log about the parts of a scenario that changed. */
export function describeChange(scenario: Scenario, parts: (keyof Scenario)[]): Message {
  return parts
    .map((part) => DESCRIPTIONS[part](scenario))
    .reduce((first, second) => message('log.both', { first, second }));
}
