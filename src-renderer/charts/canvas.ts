// Sizing a canvas, and putting text and buffers of pixels on it.
import { token } from "./painting.ts";

export type Rectangle = { left: number; top: number; width: number; height: number };
/** `ratio` is the number of the canvas's pixels to one of the page's. */
export type Size = { width: number; height: number; ratio: number; rem: number };

/** Cleared, and measured in the page's pixels. */
export function cleared(
  canvas: HTMLCanvasElement,
  { width, height, ratio }: Size,
): CanvasRenderingContext2D {
  const wanted = { width: Math.ceil(width * ratio), height: Math.ceil(height * ratio) };
  const ctx = canvas.getContext("2d")!;
  if (canvas.width === wanted.width && canvas.height === wanted.height) ctx.reset();
  else Object.assign(canvas, wanted);
  ctx.scale(ratio, ratio);
  return ctx;
}

export function clipTo(ctx: CanvasRenderingContext2D, area: Rectangle): void {
  ctx.beginPath();
  ctx.rect(area.left, area.top, area.width, area.height);
  ctx.clip();
}

/** A picture that is written pixel by pixel. */
export class PixelSheet {
  readonly #canvas: HTMLCanvasElement = document.createElement("canvas");
  #image?: ImageData;

  write(width: number, height: number, fill: (pixels: Uint32Array) => void): void {
    if (this.#image?.width !== width || this.#image.height !== height) {
      Object.assign(this.#canvas, { width, height });
      this.#image = new ImageData(width, height);
    }
    fill(new Uint32Array(this.#image.data.buffer).fill(0));
    this.#canvas.getContext("2d")!.putImageData(this.#image, 0, 0);
  }

  paint(ctx: CanvasRenderingContext2D, { left, top, width, height }: Rectangle): void {
    ctx.drawImage(this.#canvas, left, top, width, height);
  }
}

const PENS = {
  title: { weight: 560, size: 0.8125, colour: "--ink" },
  plain: { weight: 400, size: 0.8125, colour: "--ink-soft" },
  small: { weight: 400, size: 0.72, colour: "--ink-soft" },
  heading: { weight: 620, size: 1.125, colour: "--ink" },
};

export function setPen(
  ctx: CanvasRenderingContext2D,
  pen: keyof typeof PENS,
  rem: number,
  align: CanvasTextAlign,
): void {
  const { weight, size, colour } = PENS[pen];
  ctx.font = `${weight} ${size * rem}px ${token("--font")}`;
  [ctx.fillStyle, ctx.textAlign, ctx.textBaseline] = [token(colour), align, "middle"];
}

/** On a plate in the background's colour, so that it can be read over marks. */
export function writeOver(ctx: CanvasRenderingContext2D, text: string, x: number, y: number): void {
  const { width, actualBoundingBoxLeft: before, fontBoundingBoxAscent: half } = ctx.measureText(
    text,
  );
  ctx.save();
  [ctx.fillStyle, ctx.globalAlpha] = [token("--surface"), 0.9];
  ctx.beginPath();
  ctx.roundRect(x - before - 3, y - half, width + 5, 2 * half - 1, 3);
  ctx.fill();
  ctx.restore();
  ctx.fillText(text, x, y);
}

export const widthIn = (ctx: CanvasRenderingContext2D) => (text: string): number =>
  ctx.measureText(text).width;
