// Deno's own streams, because loading Node's would take longer than a small frontier.
import { percentAtLeast } from "../../../src-core/frontier/percent.ts";
import type { Progress } from "../../api/views.ts";
import { jsonPieces } from "./json-pieces.ts";

const BAR_WIDTH = 24;

let lastQueueNote = "";

/** Resolves once the text has left, so that exiting cannot cut it short. */
export function print(text: string): Promise<void> {
  return write(Deno.stdout, withoutControls(text));
}

export async function printJson(value: object): Promise<void> {
  for (const piece of jsonPieces(value)) await write(Deno.stdout, piece, "");
  await write(Deno.stdout, "");
}

export function warn(text: string): Promise<void> {
  return write(Deno.stderr, withoutControls(text));
}

/** Redraws the progress bar, or with no progress removes it. */
export function drawProgress(progress?: Progress, found: number = 0): void {
  if (!progress) return drawLine("");
  noteQueue(progress.queue);
  // Wording a number loads the locale, which takes as long as a small search.
  if (!Deno.stderr.isTerminal()) return;
  const filled = Math.round(BAR_WIDTH * Math.min(1, Math.max(0, progress.share)));
  const bar = "█".repeat(filled) + "░".repeat(BAR_WIDTH - filled);
  const figures = [`${found.toLocaleString("en")} found`, count(progress.solves, "solve")];
  if (progress.enclosure) figures.push(`width ${percentAtLeast(progress.enclosure.share)}`);
  drawLine(`${bar} ${figures.join(", ")}, ${progress.seconds.toFixed(0)} s`);
}

/** Says how the queue stands, whenever that changes. */
export function noteQueue(status?: Progress["queue"]): void {
  if (!status || status.text === lastQueueNote) return;
  lastQueueNote = status.text;
  drawLine("");
  warn(`Queue: ${status.text}.`);
}

/** Replaces the last line of standard error. Only a terminal gets one. */
export function drawLine(line: string): void {
  if (!Deno.stderr.isTerminal()) return;
  const width = (Deno.consoleSize().columns || 80) - 1;
  Deno.stderr.writeSync(new TextEncoder().encode(`\r\x1b[K${line.slice(0, width)}`));
}

export function count(amount: number, noun: string): string {
  return `${amount.toLocaleString("en")} ${noun}${amount === 1 ? "" : "s"}`;
}

/** Calls `handler` when the user or the system asks us to end. */
export function onInterrupt(handler: () => void): void {
  const signals: Deno.Signal[] = Deno.build.os === "windows"
    ? ["SIGINT"]
    : ["SIGINT", "SIGTERM", "SIGHUP"];
  for (const signal of signals) Deno.addSignalListener(signal, handler);
}

/** Names come from the user's files, and must not be able to steer the terminal. */
function withoutControls(text: string): string {
  return text.replace(/[^\P{Cc}\n]/gu, "\ufffd");
}

async function write(stream: typeof Deno.stderr, text: string, end: string = "\n"): Promise<void> {
  const bytes = new TextEncoder().encode(text + end);
  try {
    for (let sent = 0; sent < bytes.length;) sent += await stream.write(bytes.subarray(sent));
  } catch (error) {
    // A reader that has seen enough, such as `head`, closes the pipe; that is no fault.
    if (!(error instanceof Deno.errors.BrokenPipe)) throw error;
  }
}
