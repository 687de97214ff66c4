// Questions against the whole frontier, and the time of a steering step.
//   npm run bench:questions -- [INPUT...] [--count 15]
// Each INPUT gets seeded random expressions, with whole coefficients from -100 to 100. Every optimum is
// found twice, from nothing and from the stored frontier, and the two must agree. Without an INPUT, it
// times steering on the bundled examples, as the window's calls to the host.
import { copyFileSync, readFileSync } from "node:fs";
import { basename, resolve } from "node:path";
import process from "node:process";
import { parseArgs } from "node:util";
import { bundleIfStale } from "../../build/bundle.ts";
import { readModel } from "../../src-core/mod.ts";
import { randomExpression } from "../support/efficient-sets.ts";
import { hostIn } from "../support/host.ts";
import { frontier, scratch } from "../support/processes.ts";

const { values: flags, positionals: inputs } = parseArgs({
  allowPositionals: true,
  options: { count: { type: "string", default: "15" } },
});

const median = (list) => list.toSorted((a, b) => a - b)[list.length >> 1];

async function timed(work) {
  const started = performance.now(), result = await work();
  return { result, seconds: (performance.now() - started) / 1000 };
}

async function command(place, ...words) {
  const { result: { status, stdout, stderr }, seconds } = await timed(() =>
    frontier(place, ...words, "--json", "--workers", "2")
  );
  if (status !== 0) throw new Error(stderr);
  return { ...JSON.parse(stdout), seconds };
}

async function compare(path) {
  using place = scratch();
  const { model } = readModel(readFileSync(path, "utf8"), path),
    [solved, asked] = ["a", "b"].map((name) => place.path(`${name}.frontier`));
  await command(place, "solve", path, "--save", solved);
  const rounds = [];
  for (let seed = 1; seed <= Number(flags.count); seed++) {
    const text = randomExpression(model, seed).coefficients.map((value, j) =>
      `${value} * "${model.variables[j].name}"`
    ).join(" + ");
    copyFileSync(solved, asked);
    // In turns, so that a change in the machine's speed falls on both.
    const whole = await command(place, "solve", path);
    const alone = await command(place, "optimize", path, "--minimize", text);
    const helped = await command(place, "optimize", asked, "--minimize", text);
    const agree = alone.status === helped.status && alone.status !== "partial" &&
      Math.abs(alone.value - helped.value) <= 1e-6 * Math.max(1, Math.abs(alone.value));
    if (!agree) {
      throw new Error(
        `seed ${seed}: ${alone.status} ${alone.value}, but ${helped.status} ${helped.value}`,
      );
    }
    rounds.push([whole, alone, helped]);
  }
  for (
    const [clock, read] of [["process", (run) => run.seconds], [
      "search",
      (run) => run.stats.seconds,
    ]]
  ) {
    const [whole, alone, helped] = [0, 1, 2].map((i) =>
      median(rounds.map((round) => read(round[i])))
    );
    const slowest = Math.max(...rounds.map((round) => read(round[1])));
    const cells = [
      whole.toFixed(2),
      alone.toFixed(2),
      `${(100 * alone / whole).toFixed(0)}%`,
      slowest.toFixed(2),
      helped.toFixed(2),
    ];
    console.log(`| ${[basename(path, ".mop"), clock, ...cells].join(" | ")} |`);
  }
}

async function steer(id, solvesFirst) {
  using place = scratch();
  await using client = await hostIn(place);
  const { call } = client, times = [];
  await call("openExample", { id });
  if (solvesFirst) await client.solve();
  await call("prepareQuestions");
  const ask = async (question) => {
    const { result, seconds } = await timed(async () =>
      call("getAnswer", await call("ask", { question }))
    );
    if (result.answer.status !== "optimal") {
      throw new Error(`${id}: ${question.kind} is ${result.answer.status}`);
    }
    times.push(1000 * seconds);
    return result.answer;
  };
  const { objectives } = client.state.project.model.summary;
  const { extent: { ideal, nadir } } = await ask({
    kind: "prefer",
    targets: objectives.map(() => 0),
  });
  for (const share of [0.2, 0.5, 0.8]) {
    const targets = ideal.map((best, k) => best + (k === 0 ? share : 0.3) * (nadir[k] - best));
    const { point: { values, solution } } = await ask({ kind: "prefer", targets });
    const wishes = values.map((value, k) =>
      k === 0 ? { kind: "improve" } : { kind: "relax", to: value + 0.2 * (nadir[k] - ideal[k]) }
    );
    await ask({ kind: "classify", from: values, wishes });
    await ask({ kind: "plan", plan: solution, rest: "zero" });
    await ask({ kind: "alternatives", solution, most: 10 });
  }
  return times;
}

if (inputs.length > 0) {
  await bundleIfStale();
  console.log(
    "| input | clock | frontier, s | median query, s | share | slowest, s | from the stored frontier, s |\n|---|---|--:|--:|--:|--:|--:|",
  );
  for (const input of inputs) await compare(resolve(input));
} else {
  console.log(
    "| example | median, ms | slowest, ms | slowest before any search, ms |\n|---|--:|--:|--:|",
  );
  for (
    const { id } of JSON.parse(
      readFileSync(new URL("../../examples/index.json", import.meta.url), "utf8"),
    )
  ) {
    const [solved, unsolved] = [await steer(id, true), await steer(id, false)];
    const figures = [median(solved), Math.max(...solved), Math.max(...unsolved)];
    console.log(`| ${[id, ...figures.map((ms) => ms.toFixed(0))].join(" | ")} |`);
  }
}
process.exit(0);
