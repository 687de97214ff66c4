import { frameOf, isWithin, type Span } from "../../src-core/frontier/drawing/frame.ts";
import { Projector } from "../../src-core/frontier/drawing/projection.ts";
import type { Region } from "../../src-core/frontier/result.ts";
import { goalStyles } from "../desk/settings.ts";
import type { Exploration } from "../explore/exploration.svelte.ts";
import type { Piece } from "../explore/options.ts";
import { host } from "../host/mirror.svelte.ts";
import type { Asking } from "../questions/asking.svelte.ts";
import { theme } from "../ui/theme.svelte.ts";
import { type Chain, chainsOf } from "./chains.ts";
import { faceWithin, partOf } from "./kept-parts.ts";
import { FIRST_SHADE, keptIndices, masked, RULED_OUT, shadeOf, UNPROVEN } from "./levels.ts";
import type { Marks } from "./marks.ts";
import { type Palette, paletteOf } from "./palette.ts";
import type { Setup } from "./setup.svelte.ts";
import { tickFormat } from "./text.ts";

/** Everything as a whole, and what is not ruled out of it. They are one if nothing is. */
export type Layers<T> = { all: T; kept: T };

/** What all the charts draw, worked out once. Only `levels` and what follows it change with a brush. */
export class Scene {
  readonly view: Exploration;
  readonly asking: Asking;
  readonly setup: Setup;
  /** Pixels of a canvas to one of the page. It is raised while a picture is taken. */
  leastRatio: number = $state(0);
  #hasFonts: boolean = $state(false);

  constructor(view: Exploration, asking: Asking, setup: Setup) {
    [this.view, this.asking, this.setup] = [view, asking, setup];
    document.fonts.ready.then(() => this.#hasFonts = true);
  }

  readonly palette: Palette = $derived.by(() => {
    void [theme.name, this.#hasFonts];
    return paletteOf(this.setup.colour !== undefined);
  });

  /** The values of each goal that a chart shows, unless the user zooms. */
  readonly frame: Span[] = $derived.by(() => {
    const { view: { scales, isEnclosed }, setup } = this;
    const enclosure = isEnclosed ? host.enclosure : { share: 0 };
    return frameOf(scales, enclosure, setup.showsBox ? setup.box : undefined);
  });
  readonly tickFormats: ((value: number) => string)[] = $derived.by(() =>
    this.view.goals.map(({ name }, k) => {
      const { notation } = goalStyles.value.find(({ goal }) => goal === name) ?? {};
      const { best, worst } = this.view.scales[k];
      return tickFormat(notation, Math.max(Math.abs(best), Math.abs(worst)));
    })
  );
  readonly projector: Projector | undefined = $derived.by(() =>
    this.view.isEnclosed && host.enclosure
      ? new Projector(host.enclosure, this.view.goals)
      : undefined
  );
  /** The goals' values of the single options, and NaN for a stretch. */
  readonly pointColumns: Float64Array[] = $derived.by(() => {
    const { columns, pieces, hasStretches } = this.view;
    if (!hasStretches) return columns;
    return columns.map((column) => column.map((value, i) => pieces[i].segment ? NaN : value));
  });

  /** By piece, its level if nothing were ruled out. */
  readonly shades: Uint8Array = $derived.by(() => {
    const { view: { pieces, columns, scales, isEnclosed }, setup: { colour } } = this;
    const shades = new Uint8Array(pieces.length).fill(FIRST_SHADE);
    for (let i = 0; i < shades.length; i++) {
      if (!isEnclosed && !pieces[i].proven) shades[i] = UNPROVEN;
      else if (colour !== undefined) shades[i] = shadeOf(scales[colour].merit(columns[colour][i]));
    }
    return shades;
  });
  readonly hasUnproven: boolean = $derived(this.shades.includes(UNPROVEN));
  readonly levels: Uint8Array = $derived.by(() => {
    const { filter: { mask }, running } = this.view;
    return masked(this.shades, running ? [mask, running] : [mask]);
  });
  readonly kept: Uint32Array = $derived(keptIndices(this.levels));
  readonly isNarrowed: boolean = $derived.by(() =>
    this.view.filter.isActive || this.kept.length < this.levels.length
  );

  /** Stretches are cut to the filter's ranges. */
  readonly keptPieces: Piece[] = $derived.by(() => {
    const { view: { pieces, filter }, levels } = this;
    return pieces.flatMap((piece, i) => {
      const span = levels[i] > RULED_OUT && filter.spanOn(piece);
      return span ? [partOf(piece, span)] : [];
    });
  });
  readonly allChains: Chain[] = $derived.by(() =>
    this.view.hasStretches ? chainsOf(this.view.pieces, this.view.scales) : []
  );
  readonly chains: Layers<Chain[]> = $derived.by(() => {
    const all = this.allChains, isCut = all.length > 0 && this.isNarrowed;
    return { all, kept: isCut ? chainsOf(this.keptPieces, this.view.scales) : all };
  });
  readonly faces: Layers<number[][][]> = $derived.by(() => {
    const { view: { faces, filter: { ranges } }, levels } = this;
    const all = faces.map((face) => face.map(({ values }) => values));
    if (!this.isNarrowed) return { all, kept: all };
    const kept = all.filter((_, i) => {
      // A face goes with its corners, if those in range are ruled out on other grounds.
      const inRange = faces[i].filter(({ values }) =>
        ranges.every((range, k) => isWithin(range, values[k]))
      );
      return inRange.length === 0 || inRange.some(({ number }) => levels[number - 1] > RULED_OUT);
    });
    return { all, kept: kept.map((face) => faceWithin(face, ranges)) };
  });

  readonly marks: Marks = $derived.by(() => {
    const { standingPicks: picks, selected, hovered, highlights } = this.view;
    return { picks, selected, hovered, highlights, flags: this.asking.flags };
  });

  /** A box run's open regions lie beyond the goals on the axes too, where they would cover the box. */
  openRegionsOn(x: number, y: number): Region[] {
    if (this.view.isEnclosed) return [];
    return ((host.run?.outcome ?? host.progress)?.openRegions ?? []).filter(({ lower, upper }) =>
      !host.run?.outcome?.box || [x, y].some((k) => lower[k] !== null || upper[k] !== null)
    );
  }
}
