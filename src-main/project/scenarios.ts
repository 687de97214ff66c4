import type { Database } from "better-sqlite3";
import type { Change, PlanVerdict } from "../../src-core/frontier/scenario.ts";
import { InputError } from "../../src-core/input-error.ts";
import type { Model } from "../../src-core/model/model.ts";
import { CHANGES, VERDICT } from "../scenarios/schemas.ts";
import { readColumn } from "./columns.ts";
import type { Revision, Revisions } from "./revisions.ts";
import type { Runs, StoredRun } from "./runs.ts";

export type Scenario = { name: string; baseRevisionId: number; changes: Change[] };
export type StoredScenario = Scenario & {
  id: number;
  run?: StoredRun;
  /** By pick. */
  verdicts: Record<number, PlanVerdict>;
};

type Row = { id: number; name: string; base_revision_id: number; changes: string };

/** A scenario's model and run are stored under minus its id, apart from the user's own. */
export class Scenarios {
  constructor(
    private readonly database: () => Database,
    private readonly revisions: Revisions,
    private readonly runs: Runs,
  ) {}

  /** With an `id` it replaces that scenario, and drops what was found for it. */
  put({ name, baseRevisionId, changes }: Scenario, model: Model, id?: number): number {
    if (id !== undefined) this.clear(this.get(id).id);
    const stored = this.database().prepare<unknown[], number>(`
      INSERT INTO scenarios VALUES (?, ?, ?, ?) ON CONFLICT DO UPDATE
      SET name = excluded.name, base_revision_id = excluded.base_revision_id,
        changes = excluded.changes
      RETURNING id
    `).pluck().get(id ?? null, name, baseRevisionId, JSON.stringify(changes))!;
    this.database().prepare(`
      INSERT OR REPLACE INTO revisions (id, created_at, file_name, notices, source, model)
      VALUES (?, ?, '', '[]', '', ?)
    `).run(-stored, new Date().toISOString(), JSON.stringify(model));
    return stored;
  }

  rename(id: number, name: string): void {
    this.database().prepare("UPDATE scenarios SET name = ? WHERE id = ?").run(name, id);
  }

  /** Drops its run and its verdicts. */
  clear(id: number): void {
    const database = this.database();
    for (const table of ["points", "segments", "enclosures"]) {
      database.prepare(`DELETE FROM ${table} WHERE run_id = ?`).run(-id);
    }
    database.prepare("DELETE FROM runs WHERE id = ?").run(-id);
    database.prepare("DELETE FROM verdicts WHERE scenario_id = ?").run(id);
  }

  remove(id: number): void {
    this.clear(this.get(id).id);
    this.database().prepare("DELETE FROM revisions WHERE id = ?").run(-id);
    this.database().prepare("DELETE FROM scenarios WHERE id = ?").run(id);
  }

  putVerdict(id: number, pickId: number, verdict: PlanVerdict): void {
    this.database().prepare("INSERT OR REPLACE INTO verdicts VALUES (?, ?, ?)")
      .run(id, pickId, JSON.stringify(verdict));
  }

  dropUnknownVerdicts(id: number): void {
    this.database()
      .prepare("DELETE FROM verdicts WHERE scenario_id = ? AND verdict ->> 'kind' = 'unknown'")
      .run(id);
  }

  /** Its changed model, without any material. */
  revision(id: number): Revision {
    return this.revisions.get(-id);
  }

  get(id: number): StoredScenario {
    const row = this.database().prepare<[number], Row>("SELECT * FROM scenarios WHERE id = ?")
      .get(id);
    if (!row) throw new InputError("that scenario has been deleted");
    return this.#read(row);
  }

  list(): StoredScenario[] {
    return this.database().prepare<[], Row>("SELECT * FROM scenarios ORDER BY id").all()
      .map((row) => this.#read(row));
  }

  #read({ id, name, base_revision_id: baseRevisionId, changes }: Row): StoredScenario {
    // Its rows would otherwise be those of the user's own model.
    if (id <= 0) throw new InputError("the project is damaged");
    const database = this.database();
    const hasRun = database.prepare("SELECT 1 FROM runs WHERE id = ?").get(-id) !== undefined;
    const verdicts = database.prepare<[number], [number, string]>(
      "SELECT pick_id, verdict FROM verdicts WHERE scenario_id = ?",
    ).raw().all(id).map(([pickId, json]) => [pickId, readColumn(VERDICT, json)]);
    return {
      id,
      name,
      baseRevisionId,
      changes: readColumn(CHANGES, changes),
      run: hasRun ? this.runs.get(-id) : undefined,
      verdicts: Object.fromEntries(verdicts),
    };
  }
}
