import type { Database } from "better-sqlite3";
import { bestFirst } from "../../src-core/frontier/ordering.ts";
import {
  type Frontier,
  type Outcome,
  type Point,
  unfinishedOutcome,
} from "../../src-core/frontier/result.ts";
import { InputError } from "../../src-core/input-error.ts";
import type { OptionValues } from "../../src-core/methods/options.ts";
import { summarize } from "../../src-core/model/classify.ts";
import type { Finding } from "../../src-core/run/run.ts";
import type { PointView, RunView } from "../api/views.ts";
import { GOALS, OUTCOME, type PointRow, readColumn, readPoint, readValues } from "./columns.ts";
import type { Revision } from "./revisions.ts";

export type StoredRun = RunView & { outcome: Outcome };

type Row = Omit<StoredRun, "goals" | "outcome"> & { goals: string; outcome: string };

const SELECT_RUNS = `
  SELECT id, revision_id AS revisionId, started_at AS startedAt, method, goals, outcome,
    (SELECT count(*) FROM points WHERE run_id = runs.id) AS pointCount
  FROM runs`;

export class Runs {
  constructor(private readonly database: () => Database) {}

  /** A run is stored as interrupted until it says otherwise, so a crash leaves a true record. */
  begin({ id, model }: Revision, method: string, options: OptionValues): number {
    const goals = summarize(model).objectives;
    const outcome = unfinishedOutcome(goals.length, "interrupted", { solves: 0, seconds: 0 });
    const json = [options, goals, outcome].map((value) => JSON.stringify(value));
    const { lastInsertRowid } = this.database().prepare(
      "INSERT INTO runs (revision_id, started_at, method, options, goals, outcome) VALUES (?, ?, ?, ?, ?, ?)",
    ).run(id, new Date().toISOString(), method, ...json);
    return Number(lastInsertRowid);
  }

  record(runId: number, findings: readonly Finding[], outcome: Outcome): void {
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
    // A pick is a copy, but it must not outlive its point's proof.
    const doubt = database.prepare("UPDATE picks SET proven = 0 WHERE run_id = ? AND key = ?");
    for (const { key, point } of findings) if (!point?.proven) doubt.run(runId, key);
    database.prepare("UPDATE runs SET outcome = ? WHERE id = ?").run(
      JSON.stringify(outcome),
      runId,
    );
  }

  latestId(): number | undefined {
    return this.database().prepare<[], number | null>("SELECT max(id) FROM runs").pluck().get() ??
      undefined;
  }

  list(): StoredRun[] {
    return this.database().prepare<[], Row>(`${SELECT_RUNS} ORDER BY id`).all().map(readRun);
  }

  get(id: number): StoredRun {
    const row = this.database().prepare<[number], Row>(`${SELECT_RUNS} WHERE id = ?`).get(id);
    if (!row) throw new InputError(`the project has no run ${id}`);
    return readRun(row);
  }

  point(runId: number, key: number): Point {
    const row = this.database()
      .prepare<[number, number], PointRow>("SELECT * FROM points WHERE run_id = ? AND key = ?")
      .get(runId, key);
    if (!row) throw new InputError("that option is no longer part of the result");
    return readPoint(row);
  }

  pointViews(runId: number): PointView[] {
    return this.database()
      .prepare<[number], PointRow>(
        "SELECT key, proven, objective_values FROM points WHERE run_id = ?",
      )
      .all(runId)
      .map((row) => ({ key: row.key, ...readValues(row) }));
  }

  frontier(runId: number): Frontier {
    const { method, goals, outcome: { status, ...rest } } = this.get(runId);
    const points = this.database()
      .prepare<[number], PointRow>("SELECT * FROM points WHERE run_id = ?").all(runId).map(
        readPoint,
      );
    return {
      status,
      method,
      objectives: goals,
      points: bestFirst(points, goals),
      segments: [],
      ...rest,
    };
  }
}

function readRun(row: Row): StoredRun {
  return { ...row, goals: readColumn(GOALS, row.goals), outcome: readColumn(OUTCOME, row.outcome) };
}
