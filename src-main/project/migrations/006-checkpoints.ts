export const checkpoints: string = `
  -- The epsilon and box that were asked for, and how often the run has been resumed.
  ALTER TABLE runs ADD COLUMN aim TEXT;
  ALTER TABLE runs ADD COLUMN sitting INTEGER NOT NULL DEFAULT 0;

  CREATE TABLE checkpoints (
    run_id INTEGER PRIMARY KEY REFERENCES runs ON DELETE CASCADE,
    checksum TEXT NOT NULL,
    state BLOB NOT NULL
  ) STRICT;
`;
