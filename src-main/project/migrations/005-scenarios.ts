export const scenarios: string = `
  CREATE TABLE scenarios (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    name TEXT NOT NULL,
    base_revision_id INTEGER NOT NULL REFERENCES revisions,
    changes TEXT NOT NULL
  ) STRICT;

  -- A verdict outlives its pick, which an undo may bring back.
  CREATE TABLE verdicts (
    scenario_id INTEGER NOT NULL REFERENCES scenarios,
    pick_id INTEGER NOT NULL,
    verdict TEXT NOT NULL,
    PRIMARY KEY (scenario_id, pick_id)
  ) STRICT;
`;
