import type { Oracle } from "../oracle/oracle.ts";

/** A solver with its checks around it. It starts on first use: starting one may start a thread. */
export class LazyOracle<Task, Checked> {
  #solver?: Oracle<Task>;
  #checked?: Checked;
  #opening?: Promise<Checked>;

  constructor(
    private readonly create: () => Oracle<Task> | Promise<Oracle<Task>>,
    private readonly check: (solver: Oracle<Task>) => Checked,
  ) {}

  get ifOpen(): Checked | undefined {
    return this.#checked;
  }

  open(): Promise<Checked> {
    return this.#opening ??= (async () => {
      this.#solver = await this.create();
      return this.#checked = this.check(this.#solver);
    })();
  }

  close(): void {
    this.#solver?.close();
  }
}
