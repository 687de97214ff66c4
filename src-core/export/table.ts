// The rows and columns that CSV and workbooks share.
import { distinctNames } from "../formats/names.ts";
import { percentAtLeast } from "../frontier/percent.ts";
import type { Enclosure, Frontier, Point, Segment } from "../frontier/result.ts";
import { piecesOf, shareOf } from "../frontier/segments.ts";
import type { Variable } from "../model/model.ts";

export type PickNote = Point & { readonly note: string };
export type Cell = string | number | null;

/** Excel's limit. It drops the columns beyond it. */
export const SHEET_COLUMNS = 16_384;

/** One row. A frontier without points still has one, to carry its status. */
type Entry = { readonly point?: Point; readonly segment?: string; readonly notes?: string[] };
export type Column = { readonly name: string; cell(entry: Entry, row: number): Cell };

export class FrontierTable {
  readonly entries: readonly Entry[];
  readonly objectives: readonly Column[];
  readonly decisions: readonly Column[];
  /** The status, and where there are any, segments, faces and picks. */
  readonly remarks: Column[];

  constructor(
    readonly frontier: Frontier,
    variables: readonly Variable[],
    picks: readonly PickNote[],
  ) {
    const entries = entriesOf(frontier, picks);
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
    if (frontier.faces) this.remarks.push(faceColumn(frontier.faces));
    if (picks.length > 0) this.remarks.push({ name: "pick", cell: pickCell });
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

function entriesOf(frontier: Frontier, picks: readonly PickNote[]): Entry[] {
  const byValues = Map.groupBy(picks, ({ values }) => values.join());
  return piecesOf(frontier).flatMap((piece, i): Entry[] =>
    "from" in piece
      ? segmentEntries(piece, i + 1, [...byValues.values()])
      : [{ point: piece, notes: byValues.get(piece.values.join())?.map(({ note }) => note) }]
  );
}

/** Its two ends, and between them each pick on it, with the pick's own decisions. */
function segmentEntries(segment: Segment, number: number, picks: PickNote[][]): Entry[] {
  const [start, end] = [segment.from, segment.to].map((point, side) => ({
    point,
    segment: `${["start", "end"][side]} of ${number}${point.open ? ", itself excluded" : ""}`,
  }));
  const picked = picks.flatMap((same) => {
    const share = shareOf(segment, same[0].values);
    if (share === undefined) return [];
    const point = { ...same[0], proven: segment.from.proven };
    return [{ share, point, segment: `on ${number}`, notes: same.map(({ note }) => note) }];
  });
  return [start, ...picked.sort((a, b) => a.share - b.share), end];
}

/** Each corner's objective values, then its kind. */
export function cornerRows({ optimistic, pessimistic }: Enclosure): Cell[][] {
  return [
    ...optimistic.map((corner) => [...corner, "optimistic corner"]),
    ...pessimistic.map((corner) => [...corner, "pessimistic corner"]),
  ];
}

function statusOf({ status, enclosure }: Frontier, point?: Point): string {
  if (enclosure) {
    const state = `${status} enclosure of width ${percentAtLeast(enclosure.share)}`;
    return point ? `feasible, in a ${state}` : state;
  }
  return point?.proven === false ? `${status}, not proven efficient` : status;
}

/** The faces that each point is a corner of, as text that no spreadsheet takes for a number. */
function faceColumn(faces: readonly number[][]): Column {
  const corners = faces.flatMap((face, i) => face.map((row) => ({ row, name: `F${i + 1}` })));
  const byRow = Map.groupBy(corners, ({ row }) => row);
  return {
    name: "faces",
    cell: (_, row) => byRow.get(row)?.map(({ name }) => name).join(" ") ?? null,
  };
}

function pickCell({ notes }: Entry): Cell {
  return notes ? notes.filter(Boolean).join("\n") || "picked" : null;
}
