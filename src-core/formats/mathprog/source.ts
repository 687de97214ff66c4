import { LineError, quote } from "../../input-error.ts";

/** Character offsets in a text. */
export type Span = { readonly from: number; readonly to: number };

/** A fault in a model or in its data. In a table, `line` is the row and the span is empty. */
export class SourceError extends LineError {
  readonly from: number;
  readonly to: number;

  /** @param file the data file that holds the fault; none for the model's own text. */
  constructor(
    line: number,
    reason: string,
    span: Span,
    readonly file?: string,
    place: string = `line ${line}`,
  ) {
    super(line, reason);
    this.from = span.from;
    this.to = span.to;
    this.message = `${file === undefined ? "" : `${file}, `}${place}: ${reason}`;
  }
}

/** The text of a model, or of a .dat file. */
export class Source {
  constructor(readonly text: string, readonly file?: string) {}

  slice({ from, to }: Span): string {
    return this.text.slice(from, to);
  }

  /** For a message. */
  quote(span: Span): string {
    return span.from >= this.text.length
      ? "the end of the file"
      : quote(this.slice(span).replace(/\s+/g, " "));
  }

  lineOf(offset: number): number {
    let line = 1;
    for (let at = this.text.indexOf("\n"); at >= 0 && at < offset; line++) {
      at = this.text.indexOf("\n", at + 1);
    }
    return line;
  }

  /** The notice for text that follows the last statement. */
  ignoredAfterEnd(from: number): string {
    const where = `from line ${this.lineOf(from)} of ${this.file ?? "the model"}`;
    return `The text after "end;" is ignored, ${where}.`;
  }

  error(span: Span, reason: string): SourceError {
    return new SourceError(this.lineOf(span.from), reason, span, this.file);
  }
}
