// A solid as one camera sees it, kept so that a change to the options in front does not render it again.
import type { PixelSheet, Rectangle } from "../charts/canvas.ts";
import { token } from "../charts/painting.ts";
import { pixelsOf } from "../charts/palette.ts";
import { type Angles, Camera } from "./camera.ts";
import { NO_FACE, pictureOf, type SolidPicture } from "./solid-picture.ts";
import type { Solid } from "./solid.ts";

/** Options lie on the worse side of the boxes, and show through this much of the cube. */
const SEE_THROUGH = 0.12;

export class SolidImage {
  readonly #picture: SolidPicture;
  readonly #area: Rectangle;

  /** `samples` is their number along the side of a pixel. */
  constructor(
    solid: Solid,
    angles: Angles,
    { width, height, scale }: Camera,
    private readonly samples: number,
    private readonly sheet: PixelSheet,
  ) {
    const side = Math.ceil(Math.sqrt(3) * scale), cells = samples * side;
    this.#area = { left: (width - side) / 2, top: (height - side) / 2, width: side, height: side };
    const { faces } = this.#picture = pictureOf(
      solid,
      new Camera(angles, cells, cells, samples * scale),
    );
    const colours = pixelsOf([...[0, 1, 2].map((face) => token(`--face-${face}`)), "transparent"]);
    sheet.write(cells, cells, (pixels) => {
      for (let at = 0; at < faces.length; at++) pixels[at] = colours[faces[at]];
    });
  }

  paint(ctx: CanvasRenderingContext2D): void {
    this.sheet.paint(ctx, this.#area);
  }

  hides(x: number, y: number, nearness: number): boolean {
    const { samples } = this, { left, top, width } = this.#area;
    const at = Math.floor(samples * (x - left)) + samples * width * Math.floor(samples * (y - top));
    return this.#picture.faces[at] !== NO_FACE &&
      this.#picture.nearness[at] > nearness + SEE_THROUGH;
  }
}
