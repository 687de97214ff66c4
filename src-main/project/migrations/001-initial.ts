export const initial: string = `
  CREATE TABLE revisions (
    id INTEGER PRIMARY KEY,
    created_at TEXT NOT NULL,
    file_name TEXT NOT NULL,
    notices TEXT NOT NULL,
    source TEXT NOT NULL,
    model TEXT NOT NULL,
    setup TEXT
  ) STRICT;

  CREATE TABLE files (
    sha256 TEXT PRIMARY KEY,
    bytes BLOB NOT NULL
  ) STRICT;

  CREATE TABLE revision_files (
    revision_id INTEGER NOT NULL REFERENCES revisions,
    position INTEGER NOT NULL,
    name TEXT NOT NULL,
    linked INTEGER NOT NULL,
    sha256 TEXT NOT NULL REFERENCES files,
    PRIMARY KEY (revision_id, position)
  ) STRICT;

  CREATE TABLE runs (
    id INTEGER PRIMARY KEY,
    revision_id INTEGER NOT NULL REFERENCES revisions,
    started_at TEXT NOT NULL,
    method TEXT NOT NULL,
    options TEXT NOT NULL,
    goals TEXT NOT NULL,
    outcome TEXT NOT NULL
  ) STRICT;

  CREATE TABLE points (
    run_id INTEGER NOT NULL REFERENCES runs,
    key INTEGER NOT NULL,
    proven INTEGER NOT NULL,
    objective_values TEXT NOT NULL,
    solution TEXT NOT NULL,
    PRIMARY KEY (run_id, key)
  ) STRICT;

  CREATE TABLE segments (
    run_id INTEGER NOT NULL REFERENCES runs,
    key INTEGER NOT NULL,
    proven INTEGER NOT NULL,
    slice INTEGER NOT NULL,
    from_first REAL NOT NULL,
    from_second REAL NOT NULL,
    from_open INTEGER NOT NULL,
    to_first REAL NOT NULL,
    to_second REAL NOT NULL,
    to_open INTEGER NOT NULL,
    solutions BLOB NOT NULL,
    PRIMARY KEY (run_id, key)
  ) STRICT;

  CREATE TABLE picks (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    run_id INTEGER NOT NULL REFERENCES runs,
    key INTEGER NOT NULL,
    proven INTEGER NOT NULL,
    objective_values TEXT NOT NULL,
    solution TEXT NOT NULL,
    note TEXT NOT NULL,
    created_at TEXT NOT NULL,
    UNIQUE (run_id, objective_values)
  ) STRICT;
`;
