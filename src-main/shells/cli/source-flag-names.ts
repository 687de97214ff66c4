export const TABLE_FLAGS: readonly string[] = [
  "maximize",
  "minimize",
  "limit",
  "decide",
  "sheet",
  "header-row",
  "name-column",
  "leave-out",
  "keep",
];

export const SOURCE_FLAGS: readonly string[] = ["data", "decimal", "encoding", ...TABLE_FLAGS];
