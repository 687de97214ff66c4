import type { TableSetup } from "../../src-core/tables/setup.ts";
import type { RequestOf } from "../../src-main/api/contract.ts";
import type { Review, WorksheetView } from "../../src-main/api/views.ts";
import { call } from "../host/client.ts";
import { messages } from "../ui/messages.svelte.ts";

const PAUSE_MS = { text: 300, table: 60 };

/** The window's copy of the worksheet, which the host reviews after each change. */
export class Work {
  /** The work on screen, for commands that come from the menu or the keyboard. */
  static current?: Work;

  text: string = $state("");
  setup: TableSetup | undefined = $state();
  review: Review | undefined = $state.raw();
  #reviewed: string = $state("");
  #reviewing = false;
  #timer?: ReturnType<typeof setTimeout>;
  readonly #original: string;

  readonly #edits: string = $derived(
    JSON.stringify(this.setup ? { setup: this.setup } : { text: this.text }),
  );
  /** An emptied number field must not pass for zero, or for no limit. */
  readonly incomplete: boolean = $derived(
    this.setup !== undefined && /"(value|count|step|most)":null/.test(this.#edits),
  );
  readonly upToDate: boolean = $derived(this.#reviewed === this.#edits);

  constructor(readonly sheet: WorksheetView) {
    [this.text, this.setup] = [sheet.text, structuredClone(sheet.setup)];
    this.#original = this.#edits;
  }

  get changed(): boolean {
    return this.sheet.changed || this.#edits !== this.#original;
  }

  get edits(): RequestOf<"applyWorksheet"> {
    return JSON.parse(this.#edits);
  }

  /** To be run as an effect. */
  reviewSoon(): void {
    if (this.#edits === this.#reviewed) return;
    const pause = this.#reviewed ? PAUSE_MS[this.setup ? "table" : "text"] : 0;
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => this.#review().catch(this.#fail), pause);
  }

  /** Hands the host the latest edits, before it changes the worksheet itself. */
  async flush(): Promise<void> {
    if (!this.upToDate && !this.incomplete) await call("reviewWorksheet", this.edits);
  }

  close(): void {
    clearTimeout(this.#timer);
    if (Work.current === this) Work.current = undefined;
  }

  async #review(): Promise<void> {
    if (this.#reviewing || this.incomplete || Work.current !== this) return;
    const edits = this.#edits;
    this.#reviewing = true;
    this.review = await call("reviewWorksheet", this.edits).finally(() => this.#reviewing = false);
    this.#reviewed = edits;
    if (!this.upToDate) await this.#review();
  }

  readonly #fail = (error: unknown): void => {
    if (Work.current === this) messages.fail(error);
  };
}
