// From a table whose rows are candidates, and a set-up, to a model.
export { emptySetup } from "./empty-setup.ts";
export { modelFromTable } from "./model-from-table.ts";
export { parseLimit } from "./parse-limit.ts";
export { previewTable } from "./preview-table.ts";
