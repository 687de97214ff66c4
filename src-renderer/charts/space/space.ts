// The view of three goals in space, from one viewpoint.
import { isWithin } from "../../../src-core/frontier/drawing/frame.ts";
import { roundValues } from "../../../src-core/frontier/drawing/round-values.ts";
import { type Angles, Camera } from "../../enclosure/camera.ts";
import type { SolidImage } from "../../enclosure/solid-image.ts";
import type { Place } from "../../enclosure/solid.ts";
import type { Pixel } from "../../explore/sliding.ts";
import { goalLabel } from "../../ui/words.ts";
import type { Rectangle, Size } from "../canvas.ts";
import { type Cloud, optionRadius, smallRadius } from "../cloud.ts";
import type { Dots } from "../dots.ts";
import { FIRST_SHADE, RULED_OUT, UNPROVEN } from "../levels.ts";
import { paintMarks } from "../marks.ts";
import { mix, paintFaces, token } from "../painting.ts";
import { recoloured } from "../palette.ts";
import { paintFaceLayers } from "../plane.ts";
import type { Scene } from "../scene.svelte.ts";
import { type CubeAxis, paintAxes, paintWalls } from "./cube-axes.ts";

const TICKS = 6;
/** Up to so many options stand on stalks, which show how far back they are. */
const MOST_STALKS = 80;
const IN_FRONT = FIRST_SHADE + 1;

/** From 0 on the worse side of the frame to 1 on the better. */
function shareOf({ view: { goals }, frame }: Scene, k: number): (value: number) => number {
  const { min, max } = frame[k];
  return goals[k].sense === "min"
    ? (value) => (max - value) / (max - min)
    : (value) => (value - min) / (max - min);
}

export function cubeOf(scene: Scene): (values: readonly number[]) => Place {
  const [x, y, z] = [0, 1, 2].map((k) => shareOf(scene, k));
  return (values) => [x(values[0]), y(values[1]), z(values[2])];
}

export class Space {
  readonly camera: Camera;
  readonly dots: Dots;
  readonly #nearness: Float32Array;
  readonly #cube: (values: readonly number[]) => Place;
  readonly #area: Rectangle;

  constructor(private readonly scene: Scene, readonly angles: Angles, private readonly size: Size) {
    const { width, height, rem } = size, { pieces } = scene.view;
    const scale = Math.max(1, Math.min((height - 2.5 * rem) / 1.6, width / 2.2));
    const camera = this.camera = new Camera(angles, width, height, scale);
    const cube = this.#cube = cubeOf(scene), side = Math.sqrt(3) * scale;
    // Whichever way it is turned, the cube stays within a square about the centre.
    this.#area = { left: (width - side) / 2, top: (height - side) / 2, width: side, height: side };
    const [xs, ys, nearness] = [0, 1, 2].map(() => new Float32Array(pieces.length).fill(NaN));
    pieces.forEach(({ values }, i) => {
      const place = cube(values);
      if (
        Math.min(place[0], place[1], place[2]) < 0 || Math.max(place[0], place[1], place[2]) > 1
      ) return;
      const pixel = camera.project(place);
      xs[i] = pixel[0];
      ys[i] = pixel[1];
      nearness[i] = pixel[2];
    });
    [this.dots, this.#nearness] = [{ xs, ys }, nearness];
  }

  readonly place = (values: readonly number[]): Pixel => {
    const [x, y] = this.camera.project(this.#cube(values));
    return [x, y];
  };

  readonly isInSight = (values: readonly number[]): boolean =>
    this.scene.frame.every((span, k) => isWithin(span, values[k]));

  paint(ctx: CanvasRenderingContext2D, cloud: Cloud, solid?: SolidImage): void {
    const { scene, camera, dots, size: { rem } } = this, { view } = scene, axes = this.#axes();
    const easel = { ctx, place: this.place, rem };
    let { levels, palette } = scene;
    paintWalls(ctx, camera, axes);
    paintFaceLayers(easel, scene);
    if (solid) {
      solid.paint(ctx);
      const isHidden = (i: number): boolean =>
        solid.hides(dots.xs[i], dots.ys[i], this.#nearness[i]);
      // The options in front get the higher level, so they cover those behind.
      levels = levels.map((level, i) =>
        level <= UNPROVEN ? level : isHidden(i) ? FIRST_SHADE : IN_FRONT
      );
      palette = recoloured(palette, FIRST_SHADE, mix(token("--accent"), 0.3, token("--face-1")));
    } else if (view.faces.length === 0 && scene.kept.length <= MOST_STALKS) {
      this.#paintStalks(ctx, view.pieces.filter((_, i) => levels[i] > RULED_OUT), "--line-strong");
    }
    const radiusAmong = view.isEnclosed
      ? smallRadius
      : (count: number) => 0.85 * optionRadius(count);
    cloud.paint(easel, this.#area, dots, {
      levels,
      kept: scene.kept,
      palette,
      radiusAmong,
      hasStretches: false,
    });
    paintAxes(ctx, camera, axes, rem);
  }

  mark(ctx: CanvasRenderingContext2D): void {
    const { scene: { view, marks, faces }, size: { width, height, rem }, place, isInSight } = this;
    const easel = { ctx, place, rem }, piece = marks.selected?.piece;
    if (piece) paintFaces(easel, faces.all.filter((_, i) => view.faces[i].includes(piece)), 0.18);
    if (marks.selected && !view.isEnclosed) this.#paintStalks(ctx, [marks.selected], "--ink");
    const area = { left: 0, top: 0, width, height };
    const isCrowded = view.isEnclosed || view.pieces.length > MOST_STALKS;
    paintMarks(easel, marks, {
      area,
      ring: isCrowded ? 0.45 : 0.6,
      isCrowded,
      hasLabels: true,
      isInSight,
    });
  }

  #paintStalks(
    ctx: CanvasRenderingContext2D,
    options: readonly { values: number[] }[],
    colour: string,
  ): void {
    ctx.fillStyle = token(colour);
    for (const { values } of options) {
      const [x, y, z] = this.#cube(values);
      const [[across, top], [, foot]] = [z, 0].map((level) => this.camera.project([x, y, level]));
      ctx.fillRect(across - 0.5, top, 1, foot - top);
      ctx.fillRect(across - 2, foot - 1, 4, 2);
    }
  }

  #axes(): CubeAxis[] {
    const { view: { goals }, frame, tickFormats } = this.scene;
    const count = Math.max(3, Math.min(TICKS, this.camera.scale / (2.2 * this.size.rem)));
    return goals.map((goal, k) => ({
      title: goalLabel(goal),
      ticks: roundValues(frame[k].min, frame[k].max, count).map((value) => (
        { share: shareOf(this.scene, k)(value), label: tickFormats[k](value) }
      )),
    }));
  }
}
