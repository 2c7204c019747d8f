import { EventEmitter, once } from 'node:events';

/** How long a run waits for one of its centre's to end, before it makes way for another centre's. */
const PATIENCE_MS = 200;

/** Limits how many of one centre's runs a job runner has in hand, so that others always find room. */
export class FairShare {
  readonly #runsPerCentre: number;
  readonly #inHand = new Map<string, number>();
  readonly #ends = new EventEmitter();

  constructor(runsPerCentre: number) {
    this.#runsPerCentre = runsPerCentre;
  }

  /** Does the work if the centre has room for it, or soon has, and says whether it did. */
  async admit(centreId: string, work: () => Promise<void>): Promise<boolean> {
    const inHand = () => this.#inHand.get(centreId) ?? 0;
    if (inHand() >= this.#runsPerCentre) {
      const signal = AbortSignal.timeout(PATIENCE_MS);
      await once(this.#ends, centreId, { signal }).catch(() => null);
      if (inHand() >= this.#runsPerCentre) return false;
    }
    this.#inHand.set(centreId, inHand() + 1);
    try {
      await work();
      return true;
    } finally {
      if (inHand() > 1) this.#inHand.set(centreId, inHand() - 1);
      else this.#inHand.delete(centreId);
      this.#ends.emit(centreId);
    }
  }
}
