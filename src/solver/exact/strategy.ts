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
const MOST_OCCURRENCES_TO_PRESOLVE = 2.5e7;
const SWEEP_SHARE = 0.55;
/** The first few proofs settle the most points. */
const PROOFS_HEAD_START = 0.5;

/** One way of spending time. */
interface Tactic {
  /** Returns whether the try paid, or null where there is nothing to try. */
  tryNext(): boolean | null;
}

interface Account {
  tactic: Tactic;
  /** The time that it has used, counted more heavily the longer it has gone unpaid. */
  debt: number;
  unpaidSeconds: number;
}

/** The whole of the prover's work on a problem, from the cheapest and surest to the dearest. */
export class Strategy {
  private accounts: Account[] = [];

  constructor(
    private readonly session: Session,
    /** The seconds that a tactic may go unpaid before it is given up. */
    private readonly patience: number,
    /** The reading of the clock at which the tactics stop, where that is before the session's deadline. */
    private readonly tacticsEnd = Infinity,
  ) {}

  *start(): Steps {
    if (!(yield* enumerateFront(this.session))) yield* this.startPrograms();
  }

  *startPrograms(): Steps {
    const { session } = this;
    if (freeOccurrences(session, session.lock) <= MOST_OCCURRENCES_TO_PRESOLVE) session.presolve();
    if (freeOccurrences(session, session.lock) > MOST_OCCURRENCES) {
      session.report({ kind: 'tooLarge' });
      return;
    }
    yield* coverEveryTarget(session);
    if (session.scales.length === 2) yield* sweep(session, SWEEP_SHARE * session.secondsLeft());
    session.endBy(Math.max(this.tacticsEnd, session.engine.now() + this.patience));
    this.accounts = [
      { tactic: new Proofs(session), debt: 0, unpaidSeconds: 0 },
      { tactic: new Neighbourhoods(session), debt: PROOFS_HEAD_START, unpaidSeconds: 0 },
    ];
    yield* this.resume();
    yield* listAlternatives(session);
  }

  /** Shares the time in favour of whichever tactic has lately paid. A changed front may give them new work. */
  *resume(): Steps {
    while (this.session.secondsLeft() > 0 && this.tryOne()) yield;
  }

  private tryOne(): boolean {
    const { engine } = this.session;
    for (const account of this.accounts.sort((a, b) => a.debt - b.debt)) {
      if (account.unpaidSeconds > this.patience) continue;
      const before = engine.now();
      const paid = account.tactic.tryNext();
      if (paid === null) continue;
      const spent = engine.now() - before + 0.01;
      account.unpaidSeconds = paid ? 0 : account.unpaidSeconds + spent;
      account.debt += spent * (paid ? 0.5 : 1 + 2 * account.unpaidSeconds);
      return true;
    }
    return false;
  }
}
