// What a run and its workers agree on. All keys but BullMQ's own expire by
// themselves, on Redis's clock, unless their owner renews them.
import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { Packr } from "msgpackr";
import { z } from "zod";
import { APP_FOLDER } from "../locations.ts";

/** Raise it whenever a problem, a query or an answer changes its shape or its meaning. */
const PROTOCOL = 1;
const RELEASE: string = JSON.parse(readFileSync(join(APP_FOLDER, "package.json"), "utf8")).version;
export const VERSION: string = `${RELEASE}+${PROTOCOL}`;

export const PREFIX = "frontier";
/** Each version has a queue of its own, so no job reaches a worker of another. */
export const QUEUE_NAME: string = `jobs-${VERSION}`;

export const KEYS = {
  roster: `${PREFIX}:workers`,
  worker: (id: string): string => `${PREFIX}:worker:${id}`,
  /** A run's jobs count only while this exists. */
  lease: (run: string): string => `${PREFIX}:run:${run}`,
  replies: (run: string): string => `${PREFIX}:replies:${run}`,
  model: (hash: string): string => `${PREFIX}:model:${hash}`,
} as const;

export const TIMES_MS = {
  /** How often runs and workers renew their keys, and look at each other's. */
  beat: 500,
  /** How long a silent worker keeps its jobs and its place in the roster. */
  lock: 3000,
  /** How long a silent run keeps its lease, its replies and its model. */
  lease: 20_000,
  /** How long either side goes on without Redis, and a run without workers. */
  patience: 60_000,
} as const;

export const JOB = z.object({
  run: z.uuid(),
  query: z.int(),
  attempt: z.int(),
  model: z.hex().length(64),
  /** From the moment that a worker takes it, so no two clocks are compared. Null is no limit. */
  seconds: z.number().nullable(),
  /** Packed, in base 64. */
  work: z.string(),
});
export type JobData = z.infer<typeof JOB>;

/** Exact for floats, infinities and big integers, which JSON is not. */
const packr = new Packr({ moreTypes: true, useBigIntExtension: true });

export const pack = (value: unknown): ReturnType<Packr["pack"]> => packr.pack(value);
export const unpack = (bytes: Uint8Array): unknown => packr.unpack(bytes);

export function hashOf(bytes: Uint8Array): string {
  return createHash("sha256").update(bytes).digest("hex");
}
