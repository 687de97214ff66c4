import { readFileSync } from "node:fs";
import { FORMAT_VERSION } from "../../src-main/project/migrations/mod.ts";

/** The bytes of a project with solved runs and two picks. */
export const savedProject = (version = FORMAT_VERSION) =>
  readFileSync(new URL(`../fixtures/format-${version}.frontier`, import.meta.url));
