export const questions: string = `
  CREATE TABLE questions (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    revision_id INTEGER NOT NULL REFERENCES revisions,
    asked_at TEXT NOT NULL,
    question TEXT NOT NULL,
    summary TEXT NOT NULL,
    answer TEXT NOT NULL,
    trace TEXT NOT NULL
  ) STRICT;
`;
