import assert from "node:assert/strict";
import { wrongImports } from "../../build/import-direction.ts";

Deno.test("imports against the direction are found", () => {
  const wrong = [
    ["src-core/run/a.ts", 'import { x } from "../../src-main/host.ts";'],
    ["src-core/run/a.ts", 'const fs = await import("node:fs");'],
    ["src-core/model/a.ts", 'export { x } from "../oracle/oracle.ts";'],
    ["src-core/frontier/a.ts", 'import { solve } from "../mod.ts";'],
    ["src-main/a.ts", 'import "./shells/cli/main.ts";'],
    ["src-main/a.ts", 'import { app } from "electron";'],
    ["src-main/a.ts", "Deno.exit();"],
    ["src-renderer/a.ts", 'import { REQUESTS } from "../src-main/api/contract.ts";'],
    [
      "src-renderer/A.svelte",
      '<script lang="ts">import { Run } from "../src-core/run/run.ts";</script>',
    ],
  ];
  for (const [path, text] of wrong) assert.equal(wrongImports(path, text).length, 1, text);
});

Deno.test("the window may import the host's types and the core's pure code", () => {
  const text = 'import type { Call } from "../src-main/api/contract.ts";\n' +
    'import { bestFirst } from "../src-core/frontier/ordering.ts";';
  assert.deepEqual(wrongImports("src-renderer/a.ts", text), []);
});
