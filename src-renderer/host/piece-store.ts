import { bestFirst } from "../../src-core/frontier/ordering.ts";
import type { Goal } from "../../src-core/model/classify.ts";
import type { HostEvent, PointView, SegmentView } from "../../src-main/api/views.ts";

export type Pieces = { points: PointView[]; segments: SegmentView[] };
type Changes = Omit<Extract<HostEvent, { type: "points" }>, "type" | "enclosure">;

/** A run's points and segments. Batches of changes wait until it is read, and then cost one pass. */
export class PieceStore {
  #pieces: Pieces = { points: [], segments: [] };
  readonly #changes = new Map<number, PointView | SegmentView | null>();

  change({ replace, removed, changed, segments }: Changes): void {
    if (replace) {
      this.#changes.clear();
      this.#pieces = { points: changed, segments };
      return;
    }
    for (const key of removed) this.#changes.set(key, null);
    for (const view of [...changed, ...segments]) this.#changes.set(view.key, view);
  }

  /** The points are best first, so that sorting in the next batch is only a merge. */
  read(goals: readonly Goal[]): Pieces {
    const changes = this.#changes, stays = ({ key }: { key: number }): boolean => !changes.has(key);
    const points = this.#pieces.points.filter(stays),
      segments = this.#pieces.segments.filter(stays);
    for (const view of changes.values()) {
      if (view && "values" in view) points.push(view);
      else if (view) segments.push(view);
    }
    changes.clear();
    return this.#pieces = { points: bestFirst(points, goals), segments };
  }
}
