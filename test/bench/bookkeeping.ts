// The share of a run that goes to zones, archive and ledger, from a profile of the run on one thread.
//   node bin/task.js test/bench/bookkeeping.ts INPUT...
// INPUT is as for costs.ts.
import { execFileSync } from "node:child_process";
import { mkdtempSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, join, resolve } from "node:path";
import process from "node:process";
import { solve } from "../../src-core/mod.ts";
import { modelOf } from "./inputs.ts";

/** A sample belongs to the innermost function that is in one of these places. */
const PLACES = [
  ["bookkeeping", /src-core\/frontier\/|zone-sweep\/|ledger/],
  ["rest", /src-core\/(oracle|run)\//],
];

function shareIn({ nodes, samples, timeDeltas }) {
  const byId = new Map(nodes.map((node) => [node.id, node]));
  const placeOf = (node) => PLACES.find(([, pattern]) => pattern.test(node.callFrame.url))?.[0];
  const descend = (node, outer) => {
    node.place = placeOf(node) ?? outer;
    for (const id of node.children ?? []) descend(byId.get(id), node.place);
  };
  descend(nodes[0], "outside");
  const time = { bookkeeping: 0, rest: 0, outside: 0 };
  samples.forEach((id, i) => time[byId.get(id).place] += timeDeltas[i]);
  return time.bookkeeping / (time.bookkeeping + time.rest);
}

const inputs = process.argv.slice(2);
if (inputs[0] === "--child") {
  const { points, stats } = await solve(await modelOf(inputs[1]));
  console.log(`${points.length} | ${stats.seconds.toFixed(2)}`);
} else {
  console.log("| input | points | seconds | bookkeeping |\n|---|--:|--:|--:|");
  for (const input of inputs) {
    const cwd = mkdtempSync(join(tmpdir(), "frontier-profile-"));
    const own = [import.meta.filename, "--child", input.includes(":") ? input : resolve(input)];
    const figures = execFileSync(process.execPath, ["run", "-A", "--cpu-prof", ...own], { cwd });
    const share = shareIn(JSON.parse(readFileSync(join(cwd, readdirSync(cwd)[0]), "utf8")));
    rmSync(cwd, { recursive: true });
    console.log(
      `| ${basename(input, ".mop")} | ${String(figures).trim()} | ${(100 * share).toFixed(0)}% |`,
    );
  }
}
