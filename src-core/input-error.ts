/** A fault in what the user gave us. Its message names the place and the cause. */
export class InputError extends Error {
  override name = "InputError";
}

/** An input error on one line of a text. */
export class LineError extends InputError {
  constructor(readonly line: number, readonly reason: string) {
    super(`line ${line}: ${reason}`);
  }
}

const LONGEST_QUOTE = 60;

/** Quotes the user's text for a message, short and without control characters. */
export function quote(text: string): string {
  return JSON.stringify(text.length > LONGEST_QUOTE ? `${text.slice(0, LONGEST_QUOTE)}…` : text);
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
