import type { RequestOf } from "../../src-main/api/contract.ts";
import { call } from "../host/client.ts";
import { host } from "../host/mirror.svelte.ts";

export type Purpose = RequestOf<"chooseFile">["purpose"];
export type Choice = { purpose: Purpose; answer(path: string | null): void };

/** Asks the user for a path: with the shell's dialog if it has one, and otherwise with ours. */
class Chooser {
  pending: Choice | undefined = $state.raw();

  async choose(purpose: Purpose): Promise<string | null> {
    if (host.environment?.native) return (await call("chooseFile", { purpose })).path;
    const path = await new Promise<string | null>((answer) => this.pending = { purpose, answer });
    this.pending = undefined;
    return path;
  }

  /** How the name of a file that is written for this purpose ends. */
  endingFor(purpose: Purpose): string {
    return purpose === "save" ? ".frontier" : `.${purpose}`;
  }
}

export const chooser: Chooser = new Chooser();
