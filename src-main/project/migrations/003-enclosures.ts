export const enclosures: string = `
  CREATE TABLE enclosures (
    run_id INTEGER PRIMARY KEY REFERENCES runs,
    corners BLOB NOT NULL,
    details TEXT
  ) STRICT;
`;
