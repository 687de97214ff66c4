import { bestFirst } from "../frontier/ordering.ts";
import type { Frontier, Outcome, Point, Segment } from "../frontier/result.ts";
import { summarize } from "../model/classify.ts";
import type { Model } from "../model/model.ts";
import type { Finding } from "./run.ts";

/** Gathers a run's findings in memory. */
export class Collection {
  readonly #points = new Map<number, Point>();
  readonly #segments = new Map<number, Segment>();

  get size(): number {
    return this.#points.size + this.#segments.size;
  }

  readonly take = ({ key, point, segment }: Finding): void => {
    if (point) this.#points.set(key, point);
    else this.#points.delete(key);
    if (segment) this.#segments.set(key, segment);
    else this.#segments.delete(key);
  };

  frontier(model: Model, method: string, { status, ...rest }: Outcome): Frontier {
    const { objectives } = summarize(model);
    const points = bestFirst(this.#points.values(), objectives);
    const starts = [...this.#segments.values()].map((segment) => ({ ...segment.from, segment }));
    const segments = bestFirst(starts, objectives).map(({ segment }) => segment);
    return { status, method, objectives, points, segments, ...rest };
  }
}
