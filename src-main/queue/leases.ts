// The runs that a worker serves. When one's lease is gone, so is the point of its solves.
import type { Redis } from "ioredis";
import { Abandonment } from "../runs/abandonment.ts";
import { KEYS } from "./protocol.ts";

export class Leases {
  readonly #runs = new Map<string, Abandonment>();

  constructor(private readonly redis: Redis, private readonly log: (line: string) => void) {}

  /** What will be declared when the run ends, or undefined if it has ended. */
  async follow(run: string): Promise<Abandonment | undefined> {
    if (!this.#runs.has(run) && await this.#isHeld(run) && !this.#runs.has(run)) {
      this.#runs.set(run, new Abandonment());
      this.log(`Working for run ${run.slice(0, 8)}.`);
    }
    return this.#runs.get(run);
  }

  async review(): Promise<void> {
    await Promise.all(
      this.#runs.keys().map(async (run) => {
        if (!await this.#isHeld(run)) this.#drop(run);
      }),
    );
  }

  dropAll(): void {
    for (const run of this.#runs.keys()) this.#drop(run);
  }

  async #isHeld(run: string): Promise<boolean> {
    return await this.redis.exists(KEYS.lease(run)) === 1;
  }

  #drop(run: string): void {
    this.#runs.get(run)?.declare();
    if (this.#runs.delete(run)) this.log(`Done with run ${run.slice(0, 8)}.`);
  }
}
