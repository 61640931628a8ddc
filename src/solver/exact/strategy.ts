import { coverEveryTarget } from './cover';
import { enumerateFront } from './enumeration';
import { listAlternatives } from './listing';
import { Neighbourhoods } from './neighbourhoods';
import { Proofs } from './proofs';
import type { Session, Steps } from './session';
import { freeOccurrences } from './settle';
import { sweep } from './sweep';

/** A relaxation needs about 40 bytes an occurrence. */
const MOST_OCCURRENCES = 1.2e7;
const SWEEP_SHARE = 0.55;

/** One way of spending time. `tryNext` says whether a try paid, or null where it has nothing to try. */
interface Tactic {
  tryNext(): boolean | null;
  /** The time that it has used, counted more heavily the longer it has gone unpaid. */
  debt: number;
  unpaidSeconds: number;
}

/** The whole of the prover's work on a problem, from the cheapest and surest to the dearest. */
export function* prove(session: Session, patience: number): Steps {
  if (yield* enumerateFront(session)) return;
  yield* proveByPrograms(session, patience);
}

export function* proveByPrograms(session: Session, patience: number): Steps {
  if (freeOccurrences(session, session.lock) > MOST_OCCURRENCES) {
    session.report({ kind: 'tooLarge' });
    return;
  }
  session.presolve();
  yield* coverEveryTarget(session);
  if (session.scales.length === 2) yield* sweep(session, SWEEP_SHARE * session.secondsLeft());
  yield* alternate(session, patience);
  yield* listAlternatives(session);
}

/** Shares the time between proofs and neighbourhoods, in favour of whichever has lately paid. */
function* alternate(session: Session, patience: number): Steps {
  const { engine } = session;
  const tactics: Tactic[] = [new Proofs(session), new Neighbourhoods(session)].map((tactic) => ({
    tryNext: () => tactic.tryNext(),
    debt: 0,
    unpaidSeconds: 0,
  }));
  while (session.secondsLeft() > 0) {
    let paid: boolean | null = null;
    for (const tactic of tactics.sort((a, b) => a.debt - b.debt)) {
      if (tactic.unpaidSeconds > patience) continue;
      const before = engine.now();
      paid = tactic.tryNext();
      if (paid === null) continue;
      const spent = engine.now() - before + 0.002;
      tactic.unpaidSeconds = paid ? 0 : tactic.unpaidSeconds + spent;
      tactic.debt += spent * (paid ? 0.5 : 1 + 2 * tactic.unpaidSeconds);
      break;
    }
    if (paid === null) return;
    yield;
  }
}
