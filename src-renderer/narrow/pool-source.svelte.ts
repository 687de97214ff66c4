import { onDestroy, untrack } from "svelte";
import type { Exploration } from "../explore/exploration.svelte.ts";
import { host } from "../host/mirror.svelte.ts";
import { Pool } from "./pool.ts";
import { scopeOf } from "./scope.ts";

/** Up to this many pieces, the tools keep up with a filter that is being dragged. */
const FEW = 300;
/** With more they wait for a pause. During a search they catch up at intervals. */
const [PAUSE_MS, INTERVAL_MS] = [200, 1500];

/** Follows the options and the filter. Make it while a component starts. */
export class PoolSource {
  /** Undefined at first, so that the page shows before the work starts. */
  pool: Pool | undefined = $state.raw();
  /** Undefined while the host works out which options keep the limits on decisions. */
  readonly #latest: Pool | undefined;
  readonly isBehind: boolean;
  #timer?: ReturnType<typeof setTimeout>;

  constructor(view: Exploration) {
    // As text, so that a change to the shortlist, which renews the run's record, recomputes nothing.
    const scope: string = $derived(JSON.stringify(scopeOf({
      outcome: host.points.length < (host.run?.pointCount ?? 0) ? null : host.run?.outcome ?? null,
      isEnclosed: view.isEnclosed,
      hasFaces: view.faces.length > 0,
      isFiltered: view.filter.isActive,
    })));
    this.#latest = $derived.by(() => {
      const { goals, scales, filter, hasStretches } = view, pieces = filter.kept;
      if (filter.matches.isPending) return undefined;
      const spans = hasStretches && filter.isActive
        ? pieces.map((piece) => filter.spanOn(piece)!)
        : undefined;
      return new Pool({ goals, scales, pieces, spans, scope: JSON.parse(scope) });
    });
    this.isBehind = $derived(this.pool !== this.#latest);
    $effect.pre(() => this.#follow(this.#latest, host.solving));
    onDestroy(() => clearTimeout(this.#timer));
  }

  #follow(latest: Pool | undefined, isSolving: boolean): void {
    const isFirst = untrack(() => this.pool) === undefined;
    if (isSolving && this.#timer !== undefined) return;
    clearTimeout(this.#timer);
    if (!latest || latest.pieces.length <= FEW) return this.#catchUp();
    const wait = isFirst ? 0 : isSolving ? INTERVAL_MS : PAUSE_MS;
    this.#timer = setTimeout(() => this.#catchUp(), wait);
  }

  #catchUp(): void {
    [this.pool, this.#timer] = [this.#latest, undefined];
  }
}
