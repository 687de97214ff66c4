// A frontier's points and segments as aligned lines of text.
import type { Frontier, Point } from "../../../src-core/frontier/result.ts";
import { piecesOf } from "../../../src-core/frontier/segments.ts";

const LONGEST_DECISIONS = 60;
/** At corners the decimals never end. JSON and the exports have all their digits. */
const CORNER_DIGITS = { goal: 10, decision: 6 };

type Line = { number: string; end: string; point: Point };

export function frontierTable(
  frontier: Pick<Frontier, "objectives" | "points" | "segments" | "faces" | "enclosure">,
): string {
  const lines = piecesOf(frontier).flatMap((piece, i): Line[] => {
    // No point of an enclosure is proven, and its verdict says so once.
    const isPlain = frontier.enclosure || ("from" in piece ? piece.from : piece).proven;
    const number = `${isPlain ? "" : "*"}${i + 1}`;
    if (!("from" in piece)) return [{ number, end: "", point: piece }];
    const { from, to } = piece;
    return [
      { number, end: from.open ? "from (open)" : "from", point: from },
      { number: "", end: to.open ? "to (open)" : "to", point: to },
    ];
  });
  const digits = frontier.segments.length > 0 || frontier.faces || frontier.enclosure
    ? CORNER_DIGITS
    : undefined;
  const columns = [
    padded(["#", ...lines.map(({ number }) => number)], "padStart"),
    ...frontier.segments.length > 0 ? [padded(["", ...lines.map(({ end }) => end)], "padEnd")] : [],
    ...frontier.objectives.map(({ name, sense }, k) => {
      const numbers = lines.map(({ point }) => shortened(point.values[k], digits?.goal));
      return padded([`${name} (${sense})`, ...alignDecimals(numbers)], "padStart");
    }),
    ["decisions", ...lines.map(({ point }) => decisions(point, digits?.decision))],
  ];
  return columns[0].map((_, row) => columns.map((cells) => cells[row]).join("  ")).join("\n");
}

function shortened(value: number, digits: number | undefined): string {
  if (!digits || Number.isInteger(value)) return String(value);
  const whole = Math.ceil(Math.log10(Math.abs(value)));
  return String(Number(value.toPrecision(Math.max(digits, whole + 2))));
}

function padded(cells: string[], side: "padStart" | "padEnd"): string[] {
  const width = widest(cells);
  return cells.map((cell) => cell[side](width));
}

function alignDecimals(numbers: string[]): string[] {
  const tails = numbers.map((text) => text.replace(/^-?\d+/, ""));
  const width = widest(tails);
  return numbers.map((text, i) => text + " ".repeat(width - tails[i].length));
}

function widest(cells: string[]): number {
  return cells.reduce((width, cell) => Math.max(width, cell.length), 0);
}

function decisions({ solution }: Point, digits: number | undefined): string {
  const names = Object.keys(solution);
  let text = "";
  for (const [i, name] of names.entries()) {
    const term = `${name}=${shortened(solution[name], digits)}`;
    if (i > 0 && text.length + term.length + 2 > LONGEST_DECISIONS) {
      return `${text} … ${names.length - i} more`;
    }
    text += i > 0 ? ` ${term}` : term;
  }
  return text || "all zero";
}
