// Splits MPS text into section headers and data records, in free or in fixed form.

export type MpsRecord = {
  readonly line: number;
  /** The section that this line opens, in capitals; `fields` is then the rest of the line. */
  readonly header?: string;
  readonly fields: string[];
};

/** Where the six fields of the fixed form start and end. */
const FIXED_FIELDS = [[1, 3], [4, 12], [14, 22], [24, 36], [39, 47], [49, 61]];

const HEADERS_WITH_ARGUMENT = /^(NAME|OBJSENSE?|OBJNAME|QCMATRIX|QSECTION|CSECTION)$/;
const BARE_HEADERS = /^(ROWS|COLUMNS|RHS|RANGES|BOUNDS|ENDATA|OBJSENSE?|QUADOBJ|QMATRIX)$/;
const SENSES = /^(MAX|MIN)/;

export function* mpsRecords(text: string, form: "free" | "fixed"): Generator<MpsRecord> {
  let inData = false;
  // Not split at once: a million lines would take more memory than the model.
  for (let line = 1, from = 0; from < text.length; line++) {
    const to = text.indexOf("\n", from) + 1 || text.length;
    const content = text.slice(from, to);
    from = to;
    const trimmed = content.trim();
    if (trimmed === "" || trimmed.startsWith("*")) continue;
    const words = trimmed.split(/\s+/);
    const first = words[0].toUpperCase();
    const atMargin = !/^\s/.test(content);
    // Free files may start records at the margin, and pasted ones may indent their headers.
    const isHeader = words.length === 1
      ? BARE_HEADERS.test(first) || (atMargin && !SENSES.test(first))
      : HEADERS_WITH_ARGUMENT.test(first) && (!inData || (atMargin && words.length === 2)) ||
        first === "QCMATRIX" && (atMargin || words.length === 2);
    if (isHeader) {
      inData ||= first === "ROWS";
      yield { line, header: first, fields: words.slice(1) };
    } else {
      const fields = form === "fixed" && inData ? fixedFields(content) : undefined;
      yield { line, fields: withoutComment(fields ?? words) };
    }
  }
}

/** Undefined if the line has text between the fields, which cutting by column would lose. */
function fixedFields(content: string): string[] | undefined {
  const gaps = FIXED_FIELDS.map(([, end], i) => content.slice(end, FIXED_FIELDS[i + 1]?.[0]));
  if (content[0] !== " " || gaps.join("").trim() !== "") return undefined;
  return FIXED_FIELDS.map(([start, end]) => content.slice(start, end).trim()).filter(Boolean);
}

/** A dollar sign where a second row name could stand starts a comment. */
function withoutComment(fields: string[]): string[] {
  const start = fields.findIndex((field, i) => i >= 2 && field === "$");
  return start < 0 ? fields : fields.slice(0, start);
}
