// The workers that are alive.
import type { Redis } from "ioredis";
import { z } from "zod";
import { KEYS, TIMES_MS, VERSION } from "./protocol.ts";

const ENTRY = z.object({
  version: z.string().regex(/^[\w.+-]{1,40}$/),
  threads: z.int().positive().max(1024),
});

export type Roster = {
  workers: number;
  threads: number;
  /** The versions of the workers that do not count. */
  refused: string[];
};

export async function enrol(redis: Redis, id: string, threads: number): Promise<void> {
  const entry = JSON.stringify({ version: VERSION, threads });
  await Promise.all([
    redis.set(KEYS.worker(id), entry, "PX", TIMES_MS.lock),
    redis.sadd(KEYS.roster, id),
    redis.pexpire(KEYS.roster, TIMES_MS.lock),
  ]);
}

export async function resign(redis: Redis, id: string): Promise<void> {
  await Promise.all([redis.del(KEYS.worker(id)), redis.srem(KEYS.roster, id)]);
}

export async function readRoster(redis: Redis): Promise<Roster> {
  const ids = await redis.smembers(KEYS.roster);
  const texts = ids.length > 0 ? await redis.mget(ids.map(KEYS.worker)) : [];
  const gone = ids.filter((_, i) => texts[i] === null);
  if (gone.length > 0) await redis.srem(KEYS.roster, gone);
  const entries = texts.filter((text) => text !== null).map(readEntry);
  const own = entries.filter(({ version }) => version === VERSION);
  return {
    workers: own.length,
    threads: own.reduce((sum, { threads }) => sum + threads, 0),
    refused: entries.map(({ version }) => version).filter((version) => version !== VERSION),
  };
}

/** A clause to add to a sentence about the workers, or nothing. */
export function refusalText({ refused }: Roster): string {
  if (refused.length === 0) return "";
  const versions = [...new Set(refused)].join(", ");
  return `; ${refused.length} of version ${versions} refused, since this is ${VERSION}`;
}

function readEntry(text: string): z.infer<typeof ENTRY> {
  try {
    return ENTRY.parse(JSON.parse(text));
  } catch {
    return { version: "unknown", threads: 0 };
  }
}
