import { roundRelaxation } from './dive';
import { formulateGoal, fullCoverGoal, type Goal } from './goal';
import { Relaxation } from './relaxation';
import type { Session, Steps } from './session';
import { settle } from './settle';
import { relax } from './sweep';

const PROOF_SECONDS = 8;
/** Where no feature needs more units than this, the relaxation is nearly whole and a proof is quick. */
const FEW_UNITS = 3;

/** The plan that meets every target is the one that planners take, so it comes first. */
export function* coverEveryTarget(session: Session): Steps {
  const goal = fullCoverGoal(session);
  if (!goal) return;
  const mostNeeded = boundAndRound(session, goal);
  yield;
  if (mostNeeded > FEW_UNITS || session.isSettled(goal)) return;
  settle(session, goal, Math.min(PROOF_SECONDS, session.secondsLeft()));
  yield;
}

/** States the relaxation's bound and offers its rounding. Returns the most units that a row needs. */
export function boundAndRound(session: Session, goal: Goal): number {
  const formulation = formulateGoal(session, goal, session.lock);
  if (!formulation) {
    session.state({ ...goal, least: Infinity });
    return 0;
  }
  const relaxation = new Relaxation(session.engine, formulation);
  const relaxed = relax(session, goal, { formulation, relaxation, seconds: session.secondsLeft() / 2 });
  relaxation.dispose();
  if (!session.isSettled(goal)) {
    roundRelaxation(session, { goal, formulation, relaxed, pace: 0.05, seconds: session.secondsLeft() / 2 });
  }
  return formulation.need.reduce((most, need) => Math.max(most, need), 0);
}
