import process from "node:process";
import type { Progress } from "../../api/views.ts";

const BAR_WIDTH = 24;

/** Resolves once the text has left, so that exiting cannot cut it short. */
export function print(text: string): Promise<void> {
  return write(process.stdout, withoutControls(text));
}

export function printJson(value: unknown): Promise<void> {
  return write(process.stdout, JSON.stringify(value));
}

export function warn(text: string): Promise<void> {
  return write(process.stderr, withoutControls(text));
}

/** Redraws the progress bar, or with no progress removes it. Only a terminal gets one. */
export function drawProgress(progress?: Progress, points: number = 0): void {
  if (!process.stderr.isTTY) return;
  let line = "";
  if (progress) {
    const filled = Math.round(BAR_WIDTH * Math.min(1, Math.max(0, progress.share)));
    line = `${"█".repeat(filled)}${"░".repeat(BAR_WIDTH - filled)} ${count(points, "point")}, ` +
      `${count(progress.solves, "solve")}, ${progress.seconds.toFixed(0)} s`;
  }
  process.stderr.write(`\r\x1b[K${line.slice(0, (process.stderr.columns || 80) - 1)}`);
}

export function count(amount: number, noun: string): string {
  return `${amount.toLocaleString("en")} ${noun}${amount === 1 ? "" : "s"}`;
}

/** Calls `handler` when the user or the system asks us to end. */
export function onInterrupt(handler: () => void): void {
  process.on("SIGINT", handler);
  if (process.platform !== "win32") process.on("SIGTERM", handler).on("SIGHUP", handler);
}

/** Names come from the user's files, and must not be able to steer the terminal. */
function withoutControls(text: string): string {
  return text.replace(/[^\P{Cc}\n]/gu, "\ufffd");
}

function write(stream: NodeJS.WriteStream, text: string): Promise<void> {
  // A reader that has seen enough, such as `head`, closes the pipe; that is no fault.
  if (stream.listenerCount("error") === 0) stream.on("error", () => {});
  return new Promise((resolve, reject) =>
    stream.write(`${text}\n`, (error) => {
      if (error && (error as NodeJS.ErrnoException).code !== "EPIPE") reject(error);
      else resolve();
    })
  );
}
