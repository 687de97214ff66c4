// When a run thread takes checkpoints.
import type { Run, Standing } from "../../src-core/run/run.ts";

export type Checkpoint = { state?: Uint8Array; standing?: Standing };

const LEAST_PAUSE_MS = 400;
/** Of the run's time, for making checkpoints and for storing them. */
const SHARE = 0.03;
/** A cautious rate for summing and writing them, which happens on another thread. */
const BYTES_PER_MS = 50_000;

/** Returns what stops it. */
export function takeCheckpoints(run: Run, post: (checkpoint: Checkpoint) => void): () => void {
  let last: Uint8Array | undefined;
  let timer = setTimeout(function take(): void {
    const started = performance.now(), state = run.checkpoint();
    // During one long solve nothing changes.
    const isNew = !areEqual(state, last);
    if (isNew) post({ state, standing: run.standing() });
    last = state;
    const cost = performance.now() - started + (isNew ? (state?.length ?? 0) / BYTES_PER_MS : 0);
    timer = setTimeout(take, Math.max(LEAST_PAUSE_MS, cost / SHARE));
  }, LEAST_PAUSE_MS);
  return () => clearTimeout(timer);
}

function areEqual(a?: Uint8Array, b?: Uint8Array): boolean {
  return a && b ? a.length === b.length && a.every((byte, i) => byte === b[i]) : a === b;
}
