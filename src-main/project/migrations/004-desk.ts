export const desk: string = `
  ALTER TABLE picks ADD COLUMN name TEXT NOT NULL DEFAULT '';

  CREATE TABLE settings (
    key TEXT PRIMARY KEY,
    value TEXT NOT NULL
  ) STRICT;

  CREATE TABLE steps (
    id INTEGER PRIMARY KEY,
    made_at TEXT NOT NULL,
    label TEXT NOT NULL,
    topic TEXT,
    undone INTEGER NOT NULL,
    changes TEXT NOT NULL
  ) STRICT;
`;
