import type { Span } from "../../src-core/frontier/drawing/frame.ts";
import type { Region } from "../../src-core/frontier/result.ts";
import type { Exploration } from "../explore/exploration.svelte.ts";
import { host } from "../host/mirror.svelte.ts";
import type { Asking } from "../questions/asking.svelte.ts";
import { chartKind, chartRoles, chartZoom, type Kind } from "./settings.ts";

/** Which chart is shown and how: the remembered settings, as far as they fit the frontier. */
export class Setup {
  /** The run in a box that the user wants to see the whole of. */
  #unboxedRun: number | undefined = $state();

  constructor(private readonly view: Exploration, private readonly asking: Asking) {}

  readonly kinds: Kind[] = $derived.by(() => {
    const { goals: { length }, pieces } = this.view;
    // A box is drawn on the plane, and an answer without a search has only that to stand on.
    if (this.asking.isDrawing || pieces.length === 0) return ["scatter"];
    const kinds: Kind[] = ["scatter", "parallel", "matrix", "space"];
    return kinds.slice(0, length === 2 ? 2 : length === 3 ? 4 : 3);
  });
  readonly kind: Kind = $derived.by(() => {
    const usual: Kind[] = this.view.isEnclosed ? ["space", "matrix"] : [];
    return [chartKind.value, ...usual].find((kind) => kind && this.kinds.includes(kind)) ??
      "scatter";
  });

  readonly x: number = $derived(this.#indexOf(chartRoles.value.x) ?? 0);
  readonly y: number = $derived.by(() => {
    const y = this.#indexOf(chartRoles.value.y) ?? 1;
    return y === this.x ? +(y === 0) : y;
  });
  readonly canColour: boolean = $derived.by(() =>
    this.view.goals.length > 2 && !(this.view.isEnclosed && this.kind === "space")
  );
  readonly colour: number | undefined = $derived.by(() => {
    const { colour } = chartRoles.value;
    if (colour === null || !this.canColour) return undefined;
    const spare = [...this.view.scales.entries()]
      .find(([k, { best, worst }]) => k !== this.x && k !== this.y && best !== worst)?.[0];
    return this.#indexOf(colour) ?? (this.view.isEnclosed ? undefined : spare);
  });

  /** By goal, the values that the scatter plot is zoomed to. */
  readonly zoom: (Span | undefined)[] = $derived.by(() =>
    this.view.goals.map(({ name }) => {
      const span = chartZoom.value.find(({ goal, min, max }) => goal === name && min < max);
      return span && { min: span.min, max: span.max };
    })
  );
  readonly isZoomed: boolean = $derived([this.x, this.y].some((k) => this.zoom[k]));

  /** The box in which an enclosure was refined. */
  readonly box: Region | undefined = $derived.by(() =>
    this.view.isEnclosed ? (host.run?.outcome ?? host.run?.aim)?.box : undefined
  );
  readonly hasOptionInBox: boolean = $derived.by(() => {
    const { box } = this;
    return box !== undefined &&
      this.view.pieces.some(({ values }) =>
        values.every((value, k) =>
          value >= (box.lower[k] ?? value) && value <= (box.upper[k] ?? value)
        )
      );
  });
  readonly showsBox: boolean = $derived(this.hasOptionInBox && this.#unboxedRun !== host.run?.id);

  toggleBox(): void {
    this.#unboxedRun = this.showsBox ? host.run?.id : undefined;
    this.resetZoom();
  }

  /** If the colour's goal moves to an axis, the colour goes to the goal that leaves. */
  setAxes(x: number, y: number): void {
    const { goals } = this.view, before = [this.x, this.y], { colour } = this;
    const left = before.find((k) => k !== x && k !== y);
    const isTaken = (colour === x || colour === y) && !before.includes(colour);
    const next = isTaken ? left : colour;
    const name = next === undefined ? chartRoles.value.colour : goals[next].name;
    chartRoles.set({ x: goals[x].name, y: goals[y].name, colour: name });
  }

  setColour(k: number | undefined): void {
    chartRoles.set({
      ...chartRoles.value,
      colour: k === undefined ? null : this.view.goals[k].name,
    });
  }

  /** For the goals across and up. */
  setZoom(spans: readonly Span[]): void {
    const { goals } = this.view;
    chartZoom.set([this.x, this.y].map((k, i) => ({ goal: goals[k].name, ...spans[i] })));
  }

  resetZoom(): void {
    if (chartZoom.value.length > 0) chartZoom.set([]);
  }

  #indexOf(goal: string | undefined): number | undefined {
    const k = this.view.goals.findIndex(({ name }) => name === goal);
    return k < 0 ? undefined : k;
  }
}
