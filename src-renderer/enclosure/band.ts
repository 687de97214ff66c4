// An enclosure on a flat plot: a band for two goals, and the shadow of its boxes for more.
import type { Goal } from "../../src-core/model/classify.ts";
import { token } from "../charts/painting.ts";
import type { Projector, Ruler } from "../../src-core/frontier/drawing/projection.ts";

/** A goal's values at the two ends of an axis, and where those lie on the canvas. */
export type Axis = { goal: number; min: number; max: number; from: number; to: number };

const OPACITY = { inside: 60, edge: 150 };

export class Band {
  readonly #image: HTMLCanvasElement = document.createElement("canvas");
  #drawn?: { projector: Projector; layout: string };

  paint(
    ctx: CanvasRenderingContext2D,
    projector: Projector,
    goals: readonly Goal[],
    x: Axis,
    y: Axis,
  ): void {
    const [across, up] = [x, y].map(({ goal, min, max, from, to }) => {
      const cells = Math.round(Math.abs(to - from));
      return goals[goal].sense === "min"
        ? { goal, cells, best: min, worst: max, start: from, end: to }
        : { goal, cells, best: max, worst: min, start: to, end: from };
    });
    if (!(across.cells > 0 && up.cells > 0)) return;
    const colour = token("--accent"), layout = JSON.stringify([across, up, colour]);
    if (this.#drawn?.projector !== projector || this.#drawn.layout !== layout) {
      this.#draw(projector.shadow(across, up), across, up, colour);
      this.#drawn = { projector, layout };
    }
    ctx.save();
    ctx.translate(across.start, up.start);
    ctx.scale((across.end - across.start) / across.cells, (up.end - up.start) / up.cells);
    ctx.drawImage(this.#image, 0, 0);
    ctx.restore();
  }

  #draw(
    shadow: Uint8Array,
    { cells: width }: Ruler,
    { cells: height }: Ruler,
    colour: string,
  ): void {
    const ctx = Object.assign(this.#image, { width, height }).getContext("2d")!;
    const pixels = ctx.createImageData(width, height);
    for (let at = 0; at < shadow.length; at++) {
      if (shadow[at] === 0) continue;
      // Where the plot cuts the band off, it has no edge.
      const column = at % width;
      const isEdge = shadow[at - width] === 0 || shadow[at + width] === 0 ||
        (column > 0 && shadow[at - 1] === 0) || (column < width - 1 && shadow[at + 1] === 0);
      pixels.data[4 * at + 3] = isEdge ? OPACITY.edge : OPACITY.inside;
    }
    ctx.putImageData(pixels, 0, 0);
    [ctx.globalCompositeOperation, ctx.fillStyle] = ["source-in", colour];
    ctx.fillRect(0, 0, width, height);
  }
}
