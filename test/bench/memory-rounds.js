// The rounds of memory.ts, in the process that is measured: under Deno on the host itself, and under
// Node on Electron's built entry.
import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import module from "node:module";
import process from "node:process";
import { setTimeout as sleep } from "node:timers/promises";
import { connect } from "../support/host-client.ts";
import { eventually } from "../support/processes.ts";

const ROUNDS = Number(process.argv[2] ?? 50), STRIDE = 10;
const EXAMPLES = [
  "supplier-selection.mod",
  "factory-heat.mod",
  "feed-blend.mod",
  "investment-fund.mod",
  "warehouse-network.mod",
];
/** From the tenth round to the last. The allocator keeps some of what threads give back. */
const ALLOWED_GROWTH = {
  "RSS (MB)": 50,
  "heap (MB)": 3,
  "buffers (MB)": 1,
  "threads": 0,
  "open files": 0,
};

async function startHandler() {
  if ("Deno" in globalThis) {
    const { Host } = await import("../../src-main/host.ts"), host = new Host("home");
    return (request) => host.handle(request);
  }
  const double = import.meta.resolve("../support/electron-double.js"),
    { seen, loaded } = await import(double);
  module.registerHooks({
    resolve: (name, context, next) => next(name === "electron" ? double : name, context),
  });
  process.argv = [process.execPath, "."];
  await import(import.meta.resolve("../../dist/electron.js"));
  await loaded.promise;
  return seen.handler;
}

/** A run to its end, a stopped one, a question and a scenario, in a project that is saved and reopened. */
async function work({ call, solve, outcome, state }, id) {
  const path = "round.frontier", search = { workers: 2 };
  await call("openExample", { id });
  assert.equal((await solve(search)).status, "complete");
  await call("saveAs", { path, replace: true });
  await call("close");
  await call("openPath", { path });
  const [{ key }] = [...state.points.values(), ...state.segments.values()];
  await call("addPick", { runId: 1, key, share: 0.5, note: "" });
  await call("ask", {
    question: { kind: "prefer", targets: state.project.runs[0].goals.map(() => 0) },
    ...search,
  });

  const { levers } = await call("listLevers", { revisionId: 1 });
  const lever = levers.find(({ value }) => value > 0);
  await call("saveScenario", {
    name: "More",
    revisionId: 1,
    changes: [{ ...lever, value: 1.01 * lever.value }],
    search,
  });
  await eventually(() => {
    const [{ run, isChecking }] = state.events.findLast(({ type }) =>
      type === "scenarios"
    ).scenarios;
    return run?.outcome && !isChecking;
  });

  await call("solve", search);
  await sleep(150);
  await call("stop");
  await outcome();
  await call("close");
}

async function measure() {
  // Threads take a moment to end, and finalisers run after a collection.
  for (let pass = 0; pass < 3; pass++) {
    await sleep(500);
    globalThis.gc();
  }
  const { rss, heapUsed, external } = process.memoryUsage();
  const megabytes = (bytes) => Number((bytes / 2 ** 20).toFixed(1));
  return {
    "RSS (MB)": megabytes(rss),
    "heap (MB)": megabytes(heapUsed),
    "buffers (MB)": megabytes(external),
    "threads": Number(readFileSync("/proc/self/status", "utf8").match(/^Threads:\s+(\d+)/m)[1]),
    "open files": readdirSync("/proc/self/fd").length,
  };
}

/** Returns whether anything grew. */
async function series(title, playRound) {
  const rows = {};
  for (let round = 1; round <= ROUNDS; round++) {
    await playRound(round);
    assert.deepEqual(client.state.events.splice(0).filter(({ type }) => type === "failure"), []);
    if (round % STRIDE === 0) rows[round] = await measure();
  }
  console.log(title);
  console.table(rows);
  const [early, late] = [rows[STRIDE], Object.values(rows).at(-1)];
  const grown = Object.keys(ALLOWED_GROWTH).filter((name) =>
    late[name] - early[name] > ALLOWED_GROWTH[name]
  );
  if (grown.length > 0) console.error(`It grew: ${grown.join(", ")}.`);
  return grown.length > 0;
}

const client = await connect(await startHandler());
const grewAcross = await series(
  "A project a round",
  (round) => work(client, EXAMPLES[round % EXAMPLES.length]),
);
await client.call("openExample", { id: "feed-blend.mod" });
const grewWithin = await series("Runs and questions in one project", async (round) => {
  assert.equal((await client.solve({ workers: 2 })).status, "complete");
  await client.call("ask", { question: { kind: "prefer", targets: [round, 0, 0] } });
});
process.exit(grewAcross || grewWithin ? 1 : 0);
