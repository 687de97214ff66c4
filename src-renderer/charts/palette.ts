import { SHADES } from "./levels.ts";
import { mix, token } from "./painting.ts";

/** By level: the colours for a canvas, and as the bytes of a pixel. */
export type Palette = { colours: string[]; pixels: Uint32Array };

export const RAMP: string[] = ["--scale-worst", "--scale-middle", "--scale-best"];

export function paletteOf(isColoured: boolean): Palette {
  const [worst, middle, best] = RAMP.map(token), accent = token("--accent");
  const shades = Array.from({ length: SHADES }, (_, i) => {
    const way = 2 * i / (SHADES - 1);
    return !isColoured ? accent : way < 1 ? mix(middle, way, worst) : mix(best, way - 1, middle);
  });
  const pixels = pixelsOf(["transparent", token("--ruled-out"), token("--ink-soft"), ...shades]);
  const bytes = new Uint8Array(pixels.buffer);
  const colours = Array.from(pixels, (_, i) => `rgb(${bytes.subarray(4 * i, 4 * i + 3).join()})`);
  return { colours, pixels };
}

/** A canvas turns the style sheet's colours into bytes. */
export function pixelsOf(colours: readonly string[]): Uint32Array {
  const ctx = new OffscreenCanvas(colours.length, 1).getContext("2d", {
    willReadFrequently: true,
  })!;
  colours.forEach((colour, i) => {
    ctx.fillStyle = colour;
    ctx.fillRect(i, 0, 1, 1);
  });
  return new Uint32Array(ctx.getImageData(0, 0, colours.length, 1).data.buffer);
}

/** With one level's colour for all. */
export function uniform({ colours, pixels }: Palette, level: number): Palette {
  return { colours: colours.map(() => colours[level]), pixels: pixels.map(() => pixels[level]) };
}

export function recoloured({ colours, pixels }: Palette, level: number, colour: string): Palette {
  return {
    colours: colours.with(level, colour),
    pixels: pixels.with(level, pixelsOf([colour])[0]),
  };
}
