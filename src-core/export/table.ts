// The rows and columns that CSV and workbooks share.
import { distinctNames } from "../formats/names.ts";
import type { Frontier, Point } from "../frontier/result.ts";
import type { Variable } from "../model/model.ts";

export type PickNote = { readonly values: readonly number[]; readonly note: string };
export type Cell = string | number | null;

/** Excel's limit. It drops the columns beyond it. */
export const SHEET_COLUMNS = 16_384;

/** One row. A frontier without points still has one, to carry its status. */
type Entry = { readonly point?: Point; readonly segment?: string };
export type Column = { readonly name: string; cell(entry: Entry, row: number): Cell };

export class FrontierTable {
  readonly entries: readonly Entry[];
  readonly objectives: readonly Column[];
  readonly decisions: readonly Column[];
  /** The status, and where there are any, segments and picks. */
  readonly remarks: Column[];

  constructor(
    readonly frontier: Frontier,
    variables: readonly Variable[],
    picks: readonly PickNote[],
  ) {
    const entries = entriesOf(frontier);
    this.entries = entries.length > 0 ? entries : [{}];
    this.objectives = frontier.objectives.map(({ name }, k) => ({
      name,
      cell: ({ point }) => point?.values[k] ?? null,
    }));
    this.decisions = variables.filter(({ auxiliary }) => !auxiliary).map(({ name }) => ({
      name,
      cell: ({ point }) =>
        !point ? null : Object.hasOwn(point.solution, name) ? point.solution[name] : 0,
    }));
    this.remarks = [{ name: "status", cell: ({ point }) => statusOf(frontier, point) }];
    if (frontier.segments.length > 0) {
      this.remarks.push({ name: "segment", cell: ({ segment }) => segment ?? null });
    }
    if (picks.length > 0) this.remarks.push(pickColumn(picks));
  }

  /** Whether these decisions fit a sheet beside the other columns. */
  fits(decisions: readonly Column[]): boolean {
    return this.objectives.length + decisions.length + this.remarks.length <= SHEET_COLUMNS;
  }

  /** The decisions that are not zero everywhere. */
  usedDecisions(): Column[] {
    const used = new Set<string>();
    for (const { point } of this.entries) {
      for (const [name, value] of Object.entries(point?.solution ?? {})) if (value) used.add(name);
    }
    return this.decisions.filter(({ name }) => used.has(name));
  }

  /** The header, then a row for each entry. */
  *rows(columns: readonly Column[]): Generator<Cell[]> {
    yield distinctNames(columns.map(({ name }) => name), (name, number) => `${name} (${number})`);
    for (const [row, entry] of this.entries.entries()) {
      yield columns.map((column) => column.cell(entry, row));
    }
  }
}

function entriesOf({ points, segments }: Frontier): Entry[] {
  const ends = segments.flatMap(({ from, to }, i) =>
    [from, to].map((point, end) => ({
      point,
      segment: `${["start", "end"][end]} of ${i + 1}${point.open ? ", itself excluded" : ""}`,
    }))
  );
  return [...points.map((point) => ({ point })), ...ends];
}

function statusOf({ status }: Frontier, point?: Point): string {
  return point?.proven === false ? `${status}, not proven efficient` : status;
}

function pickColumn(picks: readonly PickNote[]): Column {
  const byValues = Map.groupBy(picks, ({ values }) => values.join());
  const cell = ({ point }: Entry): Cell => {
    const notes = byValues.get(point?.values.join() ?? "")?.map(({ note }) => note);
    return notes ? notes.filter(Boolean).join("\n") || "picked" : null;
  };
  return { name: "pick", cell };
}
