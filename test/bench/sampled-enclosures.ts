// The long run of the tests that hold random models' enclosures against sampled solutions.
//   node bin/task.js test/bench/sampled-enclosures.ts [--seeds N] [--from SEED] [--method NAME]
import process from "node:process";
import { parseArgs } from "node:util";
import { checkAgainstSamples } from "../support/sampled-agreement.ts";

const { values: flags } = parseArgs({
  options: {
    seeds: { type: "string", default: "1000" },
    from: { type: "string", default: "1000" },
    method: { type: "string" },
  },
});

const endings = {};
for (let turn = 0; turn < Number(flags.seeds); turn++) {
  const settings = { method: flags.method, timeLimit: 3 };
  const ending = await checkAgainstSamples(Number(flags.from) + turn, settings).then(
    (result) => result?.reason ?? result?.status ?? "refused",
    (error) => {
      console.log(error.message.split("\n")[0]);
      process.exitCode = 1;
      return "wrong";
    },
  );
  endings[ending] = (endings[ending] ?? 0) + 1;
}
console.log(endings);
