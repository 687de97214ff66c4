import type { Database } from "better-sqlite3";
import { bestFirst } from "../../src-core/frontier/ordering.ts";
import {
  type Enclosure,
  type Frontier,
  type Outcome,
  type Point,
  type Segment,
  unfinishedOutcome,
} from "../../src-core/frontier/result.ts";
import { segmentsBestFirst } from "../../src-core/frontier/segments.ts";
import { InputError } from "../../src-core/input-error.ts";
import type { OptionValues } from "../../src-core/methods/options.ts";
import type { MethodRequest } from "../../src-core/methods/registry.ts";
import { summarize } from "../../src-core/model/classify.ts";
import type { Model } from "../../src-core/model/model.ts";
import type { OutcomeView, PointView, RunView } from "../api/views.ts";
import { Checkpoints } from "./checkpoints.ts";
import {
  AIM,
  GOALS,
  OPTIONS,
  OUTCOME,
  type PointRow,
  readColumn,
  readNumbers,
  readPoint,
} from "./columns.ts";
import { cornerBytes, Enclosures, summaryOf } from "./enclosures.ts";
import { type PackedFinding, unpack } from "./packing.ts";
import type { Revision, Revisions } from "./revisions.ts";
import { Segments } from "./segments.ts";

export type StoredRun = RunView & { outcome: OutcomeView };

export type Aim = Pick<MethodRequest, "epsilon" | "box">;

type Row = Omit<StoredRun, "goals" | "outcome"> & {
  goals: string;
  outcome: string;
  cornerBytes: number | null;
};

const SELECT_RUNS = `
  SELECT id, revision_id AS revisionId, started_at AS startedAt, method, goals, outcome,
    (SELECT count(*) FROM points WHERE run_id = runs.id) AS pointCount,
    (SELECT count(*) FROM segments WHERE run_id = runs.id) AS segmentCount,
    (SELECT length(corners) FROM enclosures WHERE run_id = runs.id) AS cornerBytes
  FROM runs`;

export class Runs {
  readonly segments: Segments;
  readonly checkpoints: Checkpoints;
  readonly #enclosures: Enclosures;

  constructor(private readonly database: () => Database, private readonly revisions: Revisions) {
    this.segments = new Segments(database);
    this.checkpoints = new Checkpoints(database);
    this.#enclosures = new Enclosures(database);
  }

  /** A run is stored as interrupted until it says otherwise, so a crash leaves a true record. */
  begin({ id, model }: Revision, method: string, options: OptionValues, aim: Aim = {}): number {
    const goals = summarize(model).objectives;
    const outcome = unfinishedOutcome(goals.length, "interrupted", { solves: 0, seconds: 0 });
    const json = [options, goals, outcome, aim].map((value) => JSON.stringify(value));
    // A scenario's run shares the negative id of its model, and is not among the user's own.
    const runId = id < 0 ? id : (this.latestId() ?? 0) + 1;
    this.database().prepare(
      "INSERT INTO runs (id, revision_id, started_at, method, options, goals, outcome, aim) VALUES (?, ?, ?, ?, ?, ?, ?, ?)",
    ).run(runId, id, new Date().toISOString(), method, ...json);
    return runId;
  }

  /** What a run was asked. Older formats have no aim. */
  request(runId: number): { options: OptionValues; aim?: Aim } {
    const { options, aim } = this.database()
      .prepare<[number], { options: string; aim: string | null }>(
        "SELECT options, aim FROM runs WHERE id = ?",
      ).get(runId)!;
    return { options: readColumn(OPTIONS, options), aim: aim ? readColumn(AIM, aim) : undefined };
  }

  /** Takes a run up again. Only its latest sitting, whose number this returns, may write to it. */
  reopen(runId: number, aim: Aim): number {
    this.database().prepare("UPDATE runs SET aim = ?, sitting = sitting + 1 WHERE id = ?")
      .run(JSON.stringify(aim), runId);
    return this.sitting(runId);
  }

  sitting(runId: number): number {
    return Number(
      this.database().prepare("SELECT sitting FROM runs WHERE id = ?").pluck().get(runId),
    );
  }

  record(runId: number, findings: readonly PackedFinding[], outcome: Outcome): void {
    const database = this.database();
    const put = database.prepare("INSERT OR REPLACE INTO points VALUES (?, ?, ?, ?, ?)");
    const drop = database.prepare("DELETE FROM points WHERE run_id = ? AND key = ?");
    for (const { key, point } of findings) {
      if (!point) drop.run(runId, key);
      else {put.run(
          runId,
          key,
          +point.proven,
          JSON.stringify(point.values),
          JSON.stringify(point.solution),
        );}
    }
    this.segments.record(runId, findings);
    const { enclosure, details, ...rest } = outcome;
    if (enclosure) this.#enclosures.put(runId, enclosure, details);
    else this.#enclosures.remove(runId);
    const view = enclosure ? { ...rest, enclosure: summaryOf(enclosure) } : outcome;
    database.prepare("UPDATE runs SET outcome = ? WHERE id = ?").run(JSON.stringify(view), runId);
  }

  latestId(): number | undefined {
    return this.database().prepare<[], number | null>("SELECT max(id) FROM runs WHERE id > 0")
      .pluck().get() ??
      undefined;
  }

  list(): StoredRun[] {
    return this.database().prepare<[], Row>(`${SELECT_RUNS} WHERE id > 0 ORDER BY id`).all().map(
      readRun,
    );
  }

  get(id: number): StoredRun {
    const row = this.database().prepare<[number], Row>(`${SELECT_RUNS} WHERE id = ?`).get(id);
    if (!row) throw new InputError(`the project has no run ${id}`);
    return readRun(row);
  }

  model(runId: number): Model {
    const revisionId = this.database()
      .prepare<[number], number>("SELECT revision_id FROM runs WHERE id = ?").pluck().get(runId);
    if (revisionId === undefined) throw new InputError(`the project has no run ${runId}`);
    return this.revisions.get(revisionId).model;
  }

  piece(runId: number, key: number): Point | Segment {
    const segment = this.segments.get(runId, key);
    if (segment) return unpack(segment, this.model(runId).variables);
    const row = this.database()
      .prepare<[number, number], PointRow>("SELECT * FROM points WHERE run_id = ? AND key = ?")
      .get(runId, key);
    if (!row) throw new InputError("that option is no longer part of the result");
    return readPoint(row);
  }

  pointViews(runId: number): PointView[] {
    return this.database()
      .prepare<[number], [number, number, string]>(
        "SELECT key, proven, objective_values FROM points WHERE run_id = ?",
      )
      .raw().all(runId)
      .map(([key, proven, values]) => ({ key, values: readNumbers(values), proven: proven === 1 }));
  }

  /** Each point's key and the values of a few variables, without reading whole solutions into memory. */
  *amounts(
    runId: number,
    names: readonly string[],
    keys?: readonly number[],
  ): Generator<[key: number, amounts: number[]]> {
    const paths = names.map((name) => `$.${JSON.stringify(name)}`);
    const rows = this.database().prepare<unknown[], [number, ...(string | null)[]]>(`
      SELECT key ${", solution -> ?".repeat(names.length)} FROM points
      WHERE run_id = ? ${keys ? "AND key IN (SELECT value FROM json_each(?))" : ""}
    `).raw().all(...paths, runId, ...keys ? [JSON.stringify(keys)] : []);
    for (const [key, ...texts] of rows) {
      const amounts = texts.map((text) => Number(text ?? 0));
      if (!amounts.every(Number.isFinite)) throw new InputError("the project is damaged");
      yield [key, amounts];
    }
  }

  points(runId: number): Point[] {
    return this.database().prepare<[number], PointRow>("SELECT * FROM points WHERE run_id = ?")
      .all(runId).map(readPoint);
  }

  /** Its points and segments, as it had reported them. */
  findings(runId: number): PackedFinding[] {
    const points = this.database()
      .prepare<[number], PointRow>("SELECT * FROM points WHERE run_id = ?")
      .all(runId).map((row) => ({ key: row.key, point: readPoint(row) }));
    const segments = this.segments.all(runId)
      .map((segment) => ({ key: segment.key, point: null, segment }));
    return [...points, ...segments];
  }

  enclosure(runId: number): Enclosure | undefined {
    const { enclosure } = this.get(runId).outcome;
    return enclosure && this.#enclosures.get(runId, enclosure);
  }

  frontier(runId: number): Frontier {
    const { method, goals, outcome: { status, enclosure, ...rest } } = this.get(runId);
    const { variables } = this.model(runId);
    const segments = segmentsBestFirst(this.segments.all(runId), goals);
    return {
      status,
      method,
      objectives: goals,
      points: bestFirst(this.points(runId), goals),
      segments: segments.map((segment) => unpack(segment, variables)),
      ...rest,
      ...enclosure &&
        { enclosure: this.#enclosures.get(runId, enclosure), ...this.#enclosures.details(runId) },
    };
  }
}

function readRun({ cornerBytes: stored, ...row }: Row): StoredRun {
  const [outcome, goals] = [readColumn(OUTCOME, row.outcome), readColumn(GOALS, row.goals)];
  const { faces = [], enclosure } = outcome;
  // An enclosure that lacks corners would leave out part of the frontier.
  const isWhole = enclosure
    ? cornerBytes(enclosure) === stored &&
      [enclosure.ranges, enclosure.epsilon].every(({ length }) => length === goals.length)
    : stored === null;
  if (!isWhole || faces.some((face) => face.some((index) => index >= row.pointCount))) {
    throw new InputError("the project is damaged");
  }
  return { ...row, goals, outcome };
}
