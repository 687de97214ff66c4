import { bestFirst } from "../frontier/ordering.ts";
import type { Frontier, Outcome, Point } from "../frontier/result.ts";
import { summarize } from "../model/classify.ts";
import type { Model } from "../model/model.ts";
import type { Finding } from "./run.ts";

/** Gathers a run's findings in memory. */
export class Collection {
  readonly #points = new Map<number, Point>();

  get size(): number {
    return this.#points.size;
  }

  readonly take = ({ key, point }: Finding): void => {
    if (point) this.#points.set(key, point);
    else this.#points.delete(key);
  };

  frontier(model: Model, method: string, { status, ...rest }: Outcome): Frontier {
    const { objectives } = summarize(model);
    const points = bestFirst(this.#points.values(), objectives);
    return { status, method, objectives, points, segments: [], ...rest };
  }
}
