// How the charts are set up. Goals go by name, so the settings outlast a change to the model.
import * as z from "zod/mini";
import type { Span } from "../../src-core/frontier/drawing/frame.ts";
import { Remembered } from "../desk/desk.svelte.ts";
import { type Angles, FIRST_ANGLES } from "../enclosure/camera.ts";

const KINDS = ["scatter", "parallel", "matrix", "space"] as const;
export type Kind = typeof KINDS[number];

/** A colour of null is the wish for none. */
type Roles = { x?: string; y?: string; colour?: string | null };
type Zoom = (Span & { goal: string })[];

const goal = z.optional(z.string());

export const chartKind: Remembered<Kind | undefined> = new Remembered<Kind | undefined>(
  "chart.kind",
  z.enum(KINDS),
  undefined,
);

export const chartRoles: Remembered<Roles> = new Remembered<Roles>(
  "chart.roles",
  z.object({ x: goal, y: goal, colour: z.nullable(goal) }),
  {},
);

export const chartZoom: Remembered<Zoom> = new Remembered<Zoom>(
  "chart.zoom",
  z.array(z.object({ goal: z.string(), min: z.number(), max: z.number() })),
  [],
);

export const chartAngles: Remembered<Angles> = new Remembered<Angles>(
  "chart.angles",
  z.object({ turn: z.number(), tilt: z.number().check(z.minimum(-1.5), z.maximum(1.5)) }),
  FIRST_ANGLES,
);
