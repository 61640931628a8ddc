import { roundRelaxation } from './dive';
import { type Formulation, weightedForm } from './formulation';
import { formulateGoal, type Goal } from './goal';
import { valueAt } from './program';
import { Relaxation, type RelaxedBound } from './relaxation';
import { dot } from './scales';
import type { Session, Steps } from './session';

/** A point of the relaxation's own front, and the weights that it is best for. */
interface Support {
  weights: number[];
  values: number[];
}

const FIRST_PASS_SLOPES = 8;
/** How closely the supporting lines follow the relaxation's front: as a share, and in steps. */
const RELATIVE_ACCURACY = 5e-4;
const STEP_ACCURACY = 0.03;
const MOST_PRICED_UNITS = 1e7;

/** Solves the relaxation for a goal, states the bound that follows, and keeps the prices for later. */
export function relax(
  session: Session,
  goal: Goal,
  { formulation, relaxation, seconds }: { formulation: Formulation; relaxation: Relaxation; seconds: number },
): RelaxedBound {
  const form = weightedForm(formulation, goal.weights);
  const relaxed = relaxation.solve(form, Math.min(seconds, session.secondsLeft()));
  const fact = { ...goal, least: relaxed.least };
  session.state(fact);
  const { units } = formulation;
  if (session.pricings.length * units.length < MOST_PRICED_UNITS && Number.isFinite(fact.least)) {
    const share = Float32Array.from(relaxed.x.subarray(0, units.length));
    session.pricings.push({ fact, units, share, reducedCost: relaxed.reducedCost.slice(0, units.length) });
  }
  return relaxed;
}

/**
 * Traces the front of the relaxation of two objectives by weighted sums. That front is convex, so each
 * solve gives a line that bounds every plan. Each pass runs from one end to the other, which keeps
 * the solves warm, and halves the stretches that still bend.
 */
export function* sweep(session: Session): Steps {
  const within = [Infinity, Infinity];
  const formulation = formulateGoal(session, { weights: [1, 1], within }, session.lock);
  if (!formulation) return;
  const { engine } = session;
  const relaxation = new Relaxation(engine, formulation);
  try {
    const supports: Support[] = [];
    let pass = firstWeights(session);
    for (let round = 0; pass.length > 0; round++) {
      for (const weights of pass) {
        const goal = { weights, within };
        const relaxed = relax(session, goal, { formulation, relaxation, seconds: session.secondsLeft() / 4 });
        const values = formulation.forms.map((form) => valueAt(form, relaxed.x));
        supports.push({ weights, values });
        const known = session.best(goal);
        const room = known ? dot(weights, known.values) - relaxed.least : Infinity;
        if (room > 4 * accuracy(session, weights, values) && !weights.includes(0)) {
          roundRelaxation(session, {
            goal,
            formulation,
            relaxed,
            pace: 0.1,
            seconds: session.secondsLeft() / 20,
          });
        }
        yield;
      }
      supports.sort((a, b) => a.weights[1] * b.weights[0] - b.weights[1] * a.weights[0]);
      pass = round < 12 ? refinements(session, supports) : [];
      if (round % 2 === 0) pass.reverse();
    }
  } finally {
    relaxation.dispose();
  }
}

/** From all the weight on the first objective to all on the second, over the slopes of the known front. */
function firstWeights({ points, scales }: Session): number[][] {
  const slopes = hullEdges(points.map(({ values }) => values)).map(([, second]) => second);
  const middle = scales[0].span / scales[1].span;
  const lowest = slopes.length > 2 ? slopes[0] : middle / 100;
  const highest = slopes.length > 2 ? slopes[slopes.length - 1] : middle * 10;
  const between = Array.from({ length: FIRST_PASS_SLOPES }, (_, at) => [
    1,
    lowest * (highest / lowest) ** ((at + 0.5) / FIRST_PASS_SLOPES),
  ]);
  return [[1, 0], ...between, [0, 1]];
}

/** The weights of the chord of each stretch that may bend by more than the accuracy wanted. */
function refinements(session: Session, supports: Support[]): number[][] {
  return supports.slice(1).flatMap((right, at) => {
    const left = supports[at];
    const width = right.values[0] - left.values[0];
    const height = left.values[1] - right.values[1];
    if (!(width > 0 && height > 0)) return [];
    const weights = [1, width / height];
    const [a, b] = [left.weights, right.weights];
    const [levelA, levelB] = [dot(a, left.values), dot(b, right.values)];
    const determinant = a[0] * b[1] - a[1] * b[0];
    const crossing = [
      (levelA * b[1] - levelB * a[1]) / determinant,
      (levelB * a[0] - levelA * b[0]) / determinant,
    ];
    const depth = dot(weights, left.values) - dot(weights, crossing);
    const isBetween = a[1] < weights[1] * a[0] && weights[1] * b[0] < b[1];
    return isBetween && depth > accuracy(session, weights, left.values) ? [weights] : [];
  });
}

function accuracy({ scales }: Session, weights: number[], values: number[]): number {
  const relative = RELATIVE_ACCURACY * dot(weights, values.map(Math.abs));
  const steps = scales.map(({ step }, axis) => STEP_ACCURACY * step * weights[axis]);
  return steps.includes(0) ? relative : Math.max(relative / 20, Math.min(relative, ...steps));
}

/** The weights, the first being 1, for which each edge of the lower convex hull of a front is level. */
export function hullEdges(points: number[][]): number[][] {
  const slope = (a: number[], b: number[]): number => (b[0] - a[0]) / (a[1] - b[1]);
  const hull: number[][] = [];
  for (const point of [...points].sort((a, b) => a[0] - b[0])) {
    while (hull.length > 1) {
      const [before, last] = hull.slice(-2);
      if (slope(before, last) < slope(last, point) * (1 - 1e-9)) break;
      hull.pop();
    }
    hull.push(point);
  }
  return hull
    .slice(1)
    .map((point, at) => [1, slope(hull[at], point)])
    .filter(([, second]) => second > 0 && second < Infinity);
}
