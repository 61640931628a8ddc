import { evaluatePlan, FREE } from '../../model/problem';
import { pursue } from './goal';
import { dominationGoal } from './proofs';
import type { Listing, Point } from './protocol';
import { signed, toleranceAt } from './scales';
import type { Session, Steps } from './session';
import { freeOccurrences } from './settle';

export const MOST_PLANS_LISTED = 2000;
/** Branch and bound finds one plan a run, so it lists far fewer than enumeration does. */
const MOST_PLANS_BY_PROGRAM = 24;
const MOST_OCCURRENCES = 3e4;
const SECONDS = 1.5;
const SAMPLE_STRIDE = 20;

/** From all the plans of one point that no plan dominates, or from some of them. */
export function listingOf(session: Session, plans: Int32Array[], allPlansListed: boolean): Listing {
  const { problem, scales } = session;
  const lean = allPlansListed ? withoutIdle(session, plans) : sampleWithoutIdle(session, plans);
  const evaluated = lean.map((plan) => ({ plan, ...evaluatePlan(problem, plan) }));
  evaluated.sort((a, b) => b.targetsMet - a.targetsMet);
  const values = signed(scales, evaluated[0].values);
  return {
    values,
    targetsMet: evaluated[0].targetsMet,
    plans: evaluated.map(({ plan }) => plan),
    allPlansListed,
  };
}

/** Nothing dominates the point, so a plan less an idle unit is another of its plans. */
function withoutIdle({ problem }: Session, plans: Int32Array[]): Int32Array[] {
  if (plans.length === 1) return plans;
  const keys = new Set(plans.map(String));
  const isIdle = (plan: Int32Array, unit: number): boolean =>
    problem.lock[unit] === FREE && keys.has(String(less(plan, unit)));
  return plans.filter((plan) => !plan.some((unit) => isIdle(plan, unit)));
}

/** Where the list is cut short, the smaller plan may not be on it, so idle units are tried one by one. */
function sampleWithoutIdle(session: Session, plans: Int32Array[]): Int32Array[] {
  const values = session.evaluate(plans[0])?.values ?? [];
  const stripped = (plan: Int32Array): Int32Array => {
    const idle = plan.find(
      (unit) => session.problem.lock[unit] === FREE && reaches(session, less(plan, unit), values),
    );
    return idle === undefined ? plan : stripped(less(plan, idle));
  };
  const sample = plans.filter((_, at) => at % SAMPLE_STRIDE === 0).map(stripped);
  return [...new Map(sample.map((plan) => [String(plan), plan])).values()];
}

const less = (plan: Int32Array, unit: number): Int32Array => plan.filter((other) => other !== unit);

function reaches(session: Session, plan: Int32Array, values: number[]): boolean {
  const isEqual = (value: number, axis: number): boolean =>
    Math.abs(value - values[axis]) <= toleranceAt(session.scales[axis], value);
  return session.evaluate(plan)?.values.every(isEqual) ?? false;
}

/** Lists the plans of proven points where they are few, from the end of the front that holds the most. */
export function* listAlternatives(session: Session): Steps {
  const { engine, problem, facts } = session;
  const deadline = engine.now() + Math.min(SECONDS, session.secondsLeft());
  if (freeOccurrences(session, problem.lock) <= MOST_OCCURRENCES) {
    const proven = session.points.filter(({ values }) => facts.proves(values));
    for (const point of proven.sort((a, b) => b.plan.length - a.plan.length)) {
      if (engine.now() > deadline) break;
      const plans = allPlansOf(session, point, deadline);
      if (plans)
        session.report({ kind: 'listings', listings: [listingOf(session, plans, true)], wholeFront: false });
      yield;
    }
  }
  session.report({ kind: 'listed' });
}

/** Asks for one more plan with these values until there is none. Null where there are too many. */
function allPlansOf(session: Session, { values, plan }: Point, deadline: number): Int32Array[] | null {
  const plans = [plan];
  while (plans.length <= MOST_PLANS_BY_PROGRAM && session.engine.now() < deadline) {
    const { plan: found, least } = pursue(session, dominationGoal(session, values), {
      lock: session.problem.lock,
      start: null,
      seconds: deadline - session.engine.now(),
      except: plans,
    });
    if (!found) return least === Infinity ? plans : null;
    if (!reaches(session, found, values)) return null;
    plans.push(found);
  }
  return null;
}
