// Assembles the tree kernel's WebAssembly. The result is committed, so that the source runs without
// a build.
import { Buffer } from "node:buffer";
import { readFileSync, writeFileSync } from "node:fs";
import loadWabt from "wabt";

export const PIVOT_CODE_FILE: URL = new URL(
  "../src-core/oracle/tree/pivot-code.ts",
  import.meta.url,
);

export async function assemblePivot(): Promise<string> {
  const text = readFileSync(new URL("pivot.wat", PIVOT_CODE_FILE), "utf8");
  const module = (await loadWabt()).parseWat("pivot.wat", text, { simd: true });
  module.validate();
  const base64 = Buffer.from(module.toBinary({}).buffer).toString("base64");
  return `// Made from pivot.wat by build/pivot.ts.\nexport const PIVOT_CODE: string =\n  "${base64}";\n`;
}

if (import.meta.main) writeFileSync(PIVOT_CODE_FILE, await assemblePivot());
