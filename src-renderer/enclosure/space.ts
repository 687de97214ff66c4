// The view of three goals in space. It holds no state of its own but the picture.
import type { Enclosure } from "../../src-core/frontier/result.ts";
import type { Goal } from "../../src-core/model/classify.ts";
import type { Option, Piece } from "../explore/options.ts";
import * as paint from "../charts/painting.ts";
import type { Marks } from "../charts/scatter.ts";
import { nearest, type Pixel } from "../explore/sliding.ts";
import { paintFlags } from "../questions/paint-flags.ts";
import { roundValues } from "../ui/round-values.ts";
import { remInPixels } from "../ui/theme.svelte.ts";
import { goalLabel } from "../ui/words.ts";
import { type Angles, Camera } from "./camera.ts";
import { type CubeAxis, paintAxes, paintWalls } from "./cube-axes.ts";
import { isWithin, type Span } from "./frame.ts";
import { NO_FACE, pictureOf, type SolidPicture } from "./solid-picture.ts";
import { type Place, type Solid, solidOf } from "./solid.ts";

export type Scene = { goals: Goal[]; frame: Span[]; pieces: Piece[]; enclosure: Enclosure | null };
export type Viewpoint = { angles: Angles; width: number; height: number };

/** Columns along each side of the floor. */
const GRID = 256;
/** Options lie on the worse side of the boxes, and show through this much of the cube. */
const SEE_THROUGH = 0.12;
const TICKS = 6;

export class Space {
  readonly #image: HTMLCanvasElement = document.createElement("canvas");
  #scene?: Scene;
  #solid?: Solid;
  #inFrame: Piece[] = [];
  #places: Place[] = [];
  #camera?: Camera;

  constructor(
    private readonly canvas: HTMLCanvasElement,
    private readonly overlay: HTMLCanvasElement,
  ) {}

  set scene(scene: Scene) {
    const { enclosure, pieces } = this.#scene = scene;
    this.#solid = enclosure ? solidOf(enclosure, this.#placeOf, GRID) : undefined;
    this.#inFrame = pieces.filter(this.#isInFrame);
    this.#places = this.#inFrame.map(({ values }) => this.#placeOf(values));
  }

  /** A rough picture has one sample of the solid per pixel, and a fine one four. */
  draw({ angles, width, height }: Viewpoint, isRough: boolean): void {
    const rem = remInPixels(), scale = Math.min((height - 2.5 * rem) / 1.6, width / 2.2);
    if (!this.#scene || scale <= 0) return;
    const camera = this.#camera = new Camera(angles, width, height, scale);
    const ctx = sized(this.canvas, width, height), axes = this.#axes(this.#scene);
    paintWalls(ctx, camera, axes);
    // Whichever way it is turned, the cube stays within a square about the centre.
    const side = Math.ceil(Math.sqrt(3) * scale), samples = isRough ? 1 : 2;
    const close = new Camera(angles, samples * side, samples * side, samples * scale);
    const picture = this.#solid && pictureOf(this.#solid, close);
    if (picture) {
      this.#colour(picture, close);
      ctx.drawImage(this.#image, (width - side) / 2, (height - side) / 2, side, side);
    }
    const pixels: [Pixel[], Pixel[]] = [[], []];
    for (const place of this.#places) {
      const [x, y, nearness] = close.project(place),
        at = Math.floor(x) + close.width * Math.floor(y);
      const isHidden = picture !== undefined && picture.faces[at] !== NO_FACE &&
        picture.nearness[at] > nearness + SEE_THROUGH;
      pixels[+isHidden].push([x / samples + (width - side) / 2, y / samples + (height - side) / 2]);
    }
    const radius = paint.dotRadius(this.#places.length, rem);
    paint.paintDots(ctx, pixels[1], radius, paint.mix(paint.token("--accent"), 0.3, "transparent"));
    paint.paintDots(ctx, pixels[0], radius, paint.token("--accent"));
    paintAxes(ctx, camera, axes, rem);
  }

  mark(marks: Marks): void {
    if (!this.#camera) return;
    const [picks, flags] = [marks.picks.filter(this.#isInFrame), marks.flags];
    const [hovered, selected] = [marks.hovered, marks.selected]
      .map((choice) => choice && this.#isInFrame(choice) ? choice : undefined);
    const { width, height } = this.#camera, rem = remInPixels();
    const easel = { ctx: sized(this.overlay, width, height), place: this.place, rem };
    if (selected) paint.paintSpot(easel, selected, 0.45 * rem);
    paint.paintPicks(easel, picks);
    if (hovered) paint.paintRing(easel, hovered, 0.45 * rem, "--ink-soft");
    if (selected) paint.paintRing(easel, selected, (selected.pick ? 0.85 : 0.45) * rem, "--ink");
    paintFlags(easel, flags, width);
  }

  optionNear(pixel: Pixel, reach: number): Option | undefined {
    return this.#camera && nearest(this.#inFrame, this.place, pixel, reach);
  }

  readonly place = (values: readonly number[]): Pixel => {
    const [x, y] = this.#camera!.project(this.#placeOf(values));
    return [x, y];
  };

  readonly #isInFrame = ({ values }: { values: readonly number[] }): boolean =>
    this.#scene!.frame.every((span, k) => isWithin(span, values[k]));

  readonly #placeOf = (values: readonly number[]): Place => [
    this.#shareOf(values[0], 0),
    this.#shareOf(values[1], 1),
    this.#shareOf(values[2], 2),
  ];

  #shareOf(value: number, k: number): number {
    const { goals, frame } = this.#scene!, { min, max } = frame[k];
    return (goals[k].sense === "min" ? max - value : value - min) / (max - min);
  }

  #axes({ goals, frame }: Scene): CubeAxis[] {
    return goals.map((goal, k) => ({
      title: goalLabel(goal),
      ticks: roundValues(frame[k].min, frame[k].max, TICKS).map((value) => ({
        share: this.#shareOf(value, k),
        label: value.toLocaleString(undefined, { maximumSignificantDigits: 12 }),
      })),
    }));
  }

  #colour({ faces }: SolidPicture, { width, height }: Camera): void {
    const ctx = Object.assign(this.#image, { width, height })
      .getContext("2d", { willReadFrequently: true })!;
    // The canvas turns the style sheet's colours into bytes. The pixel after them is clear.
    for (let face = 0; face < NO_FACE; face++) {
      ctx.fillStyle = paint.token(`--face-${face}`);
      ctx.fillRect(face, 0, 1, 1);
    }
    const palette = new Uint32Array(ctx.getImageData(0, 0, NO_FACE + 1, 1).data.buffer);
    const image = ctx.createImageData(width, height), pixels = new Uint32Array(image.data.buffer);
    for (let at = 0; at < faces.length; at++) pixels[at] = palette[faces[at]];
    ctx.putImageData(image, 0, 0);
  }
}

/** Cleared, and scaled to the screen's pixels. */
function sized(canvas: HTMLCanvasElement, width: number, height: number): CanvasRenderingContext2D {
  Object.assign(canvas, { width: width * devicePixelRatio, height: height * devicePixelRatio });
  const ctx = canvas.getContext("2d")!;
  ctx.scale(devicePixelRatio, devicePixelRatio);
  return ctx;
}
