// Under Deno or Node: solves a made-up model on one solver thread at a time, each of which first
// loads solver-mishaps.js. Prints the result, and the frontier by enumeration.
import process from "node:process";

const mishaps = new URL("./solver-mishaps.js", import.meta.url);
const withMishaps = (Base) =>
  class extends Base {
    constructor(file, options) {
      const code = `import "${mishaps}"; import "${file}";`;
      super(new URL(`data:text/javascript,${encodeURIComponent(code)}`), options);
    }
  };
const runtime = globalThis.Worker ? globalThis : process.getBuiltinModule("node:worker_threads");
runtime.Worker = withMishaps(runtime.Worker);

const { solve } = await import("../../src-core/run/solve.ts");
const { pooledSolvers } = await import("../../src-main/runs/solver-pool.ts");
const { SolverThreads } = await import("../../src-main/runs/solver-threads.ts");
const { enumerateFrontier, structuredModel } = await import("./structured-models.ts");

const model = structuredModel("knapsack", 1, 16, 3), threads = new SolverThreads();
const result = await solve(model, pooledSolvers(1, threads));
threads.close();
console.log(JSON.stringify({ result, frontier: enumerateFrontier(model) }));
