// How the workers' time is divided among probes, sweeps and steps. All times are in a worker's seconds.
import { Account, areStepsDue } from "../../time-accounts.ts";

/** Probes add nothing to a run that finishes, so they get only a share of the closing time. */
const PROBE_SHARE = { whileSparse: 4, whileCoarse: 0.1, otherwise: 0.03 };
const SPARSE_POINTS = 12;
const COARSE = { afterSeconds: 6, depth: 0.02 };
/** Slow opening solves foretell a run that will be long. */
const OPENING_WEIGHT = 2;
/** A run this short is over before anyone would stop it. */
const BRIEF_SECONDS = 0.6;
/** With an epsilon, probes have this long alone. After that the whole frontier may come sooner. */
const EPSILON_HEAD_START_SECONDS = 3;

export class TimeShares {
  readonly probes: Account = new Account();
  readonly sweeps: Account = new Account();
  readonly steps: Account = new Account();

  constructor(private readonly openingSeconds: number) {}

  get closingSeconds(): number {
    return this.sweeps.seconds + this.steps.seconds;
  }

  areProbesDue(hasEpsilon: boolean, pointCount: number, depth: () => number): boolean {
    const closing = this.closingSeconds, spent = this.probes.seconds;
    if (hasEpsilon) return spent < EPSILON_HEAD_START_SECONDS + closing;
    if (pointCount < SPARSE_POINTS) {
      return spent <
        PROBE_SHARE.whileSparse * (closing + OPENING_WEIGHT * this.openingSeconds - BRIEF_SECONDS);
    }
    const isCoarse = closing > COARSE.afterSeconds && depth() > COARSE.depth;
    return spent < PROBE_SHARE[isCoarse ? "whileCoarse" : "otherwise"] * closing;
  }

  areStepsDue(): boolean {
    return areStepsDue(this.sweeps, this.steps);
  }
}
