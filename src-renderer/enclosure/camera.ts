import type { Place } from "./solid.ts";

/** In radians: around the upright axis, and above the floor. */
export type Angles = { turn: number; tilt: number };

/** From near the corner where every goal is best. */
export const FIRST_ANGLES: Angles = { turn: 0.9, tilt: 0.45 };

/** Straight from above, the floor's axes would be all that is left. */
const STEEPEST = 1.4;

export function turned({ turn, tilt }: Angles, around: number, upwards: number): Angles {
  return { turn: turn + around, tilt: Math.max(-STEEPEST, Math.min(STEEPEST, tilt + upwards)) };
}

/** A parallel view of the unit cube, whose centre is that of the picture. */
export class Camera {
  /** The directions on the floor to the right of the picture, and towards the eye. */
  readonly right: readonly [number, number];
  readonly near: readonly [number, number];
  readonly sinTilt: number;
  readonly cosTilt: number;

  /** `scale` is the cube's edge in pixels. */
  constructor(
    { turn, tilt }: Angles,
    readonly width: number,
    readonly height: number,
    readonly scale: number,
  ) {
    this.near = [Math.cos(turn), Math.sin(turn)];
    this.right = [-Math.sin(turn), Math.cos(turn)];
    [this.sinTilt, this.cosTilt] = [Math.sin(tilt), Math.cos(tilt)];
  }

  /** The pixel, and how far the place is in front of the cube's centre. */
  project([x, y, z]: Place): [x: number, y: number, nearness: number] {
    const { right, near, sinTilt, cosTilt, scale } = this;
    const across = (x - 0.5) * right[0] + (y - 0.5) * right[1];
    const ahead = (x - 0.5) * near[0] + (y - 0.5) * near[1];
    return [
      this.width / 2 + scale * across,
      this.height / 2 + scale * (ahead * sinTilt - (z - 0.5) * cosTilt),
      ahead * cosTilt + (z - 0.5) * sinTilt,
    ];
  }
}
