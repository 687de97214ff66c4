import type { CheckpointReader } from "./reader.ts";
import type { CheckpointWriter } from "./writer.ts";

/**
 * What lets a method go on where an earlier run ended. Until it calls `keep`, its checkpoint is the
 * oracle's journal, so its opening solves are not repeated either.
 */
export type Memory<Found> = {
  /**
   * The earlier run's stored points and segments, verified again. After a crash, some are newer than
   * its checkpoint. A point of a front is an edge with equal ends.
   */
  readonly earlier: readonly { readonly from: Found; readonly to: Found }[];
  /** The earlier run's state, if there is one that fits. `read` must change nothing. */
  recall<State>(read: (from: CheckpointReader<Found>) => State): State | undefined;
  /** From now on, this writes the state. It must hold at every `await`, with work in flight as open. */
  keep(write: (to: CheckpointWriter) => void): void;
};
