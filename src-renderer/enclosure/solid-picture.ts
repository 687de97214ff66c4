// Renders a solid. Each column of pixels looks along one line over the floor, and meets the grid's
// columns from front to back. So a frame costs the same for any number of boxes.
import type { Camera } from "./camera.ts";
import type { Solid } from "./solid.ts";

/** Per pixel, row by row: the axis that the face seen there is square to, and its nearness. */
export type SolidPicture = { faces: Uint8Array; nearness: Float32Array };

export const NO_FACE = 3;
const LEVEL = 2;

export function pictureOf({ size, bottom, top }: Solid, camera: Camera): SolidPicture {
  const { width, height, scale, right, near, sinTilt, cosTilt } = camera;
  const faces = new Uint8Array(width * height).fill(NO_FACE);
  const nearness = new Float32Array(width * height);
  const rowOf = (ahead: number, z: number): number =>
    height / 2 + scale * (ahead * sinTilt - (z - 0.5) * cosTilt);
  const fill = (x: number, from: number, to: number, face: number, ahead: number): void => {
    const last = Math.min(height, Math.round(Math.max(from, to)));
    for (let y = Math.max(0, Math.round(Math.min(from, to))); y < last; y++) {
      const at = x + width * y;
      if (faces[at] !== NO_FACE) continue;
      faces[at] = face;
      nearness[at] = (ahead - (y - height / 2) / scale * sinTilt) / cosTilt;
    }
  };
  // Per axis of the floor: how far the line runs through one cell, and the way that it steps.
  const [runX, runY] = near.map((part) => 1 / (size * Math.max(1e-9, Math.abs(part))));
  const [stepX, stepY] = near.map((part) => part > 0 ? -1 : 1);
  for (let x = 0; x < width; x++) {
    const across = (x + 0.5 - width / 2) / scale;
    // How far ahead of the centre the line crosses the nearer side of the cube, on each axis.
    const entryX = size * runX * (0.5 + stepX * across * right[0]);
    const entryY = size * runY * (0.5 + stepY * across * right[1]);
    let ahead = Math.min(entryX, entryY), face = entryX < entryY ? 0 : 1;
    let [i, j] = [Math.floor((entryX - ahead) / runX), Math.floor((entryY - ahead) / runY)];
    let lastBottom = Infinity, lastTop = -Infinity;
    while (i < size && j < size) {
      const exitX = entryX - (i + 1) * runX, exitY = entryY - (j + 1) * runY;
      const exit = Math.max(exitX, exitY);
      const at = (stepX > 0 ? i : size - 1 - i) + size * (stepY > 0 ? j : size - 1 - j);
      const low = bottom[at], high = top[at];
      if (low <= high) {
        // Of the side, only what the column before does not cover.
        if (high > lastTop) {
          fill(x, rowOf(ahead, high), rowOf(ahead, Math.max(low, lastTop)), face, ahead);
        }
        if (low < lastBottom) {
          fill(x, rowOf(ahead, Math.min(high, lastBottom)), rowOf(ahead, low), face, ahead);
        }
        const lid = sinTilt > 0 ? high : low;
        fill(x, rowOf(ahead, lid), rowOf(exit, lid), LEVEL, ahead);
      }
      lastBottom = low <= high ? low : Infinity;
      lastTop = low <= high ? high : -Infinity;
      ahead = exit;
      face = exitX > exitY ? 0 : 1;
      if (face === 0) i++;
      else j++;
    }
  }
  return { faces, nearness };
}
