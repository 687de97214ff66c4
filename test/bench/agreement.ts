// The long run of test/core/oracle/tree/agreement.test.ts.
//   npm run bench:agreement -- [--seeds N] [--from SEED] [--only FAMILY] [--large]
import process from "node:process";
import { parseArgs } from "node:util";
import { assertAgreement } from "../support/agreement.ts";
import { FAMILIES } from "../support/structured-models.ts";

const { values: flags } = parseArgs({
  options: {
    seeds: { type: "string", default: "300" },
    from: { type: "string", default: "100" },
    only: { type: "string", default: "" },
    large: { type: "boolean" },
  },
});

for (const family of Object.keys(FAMILIES).filter((name) => name.match(flags.only))) {
  let [points, failures] = [0, 0];
  for (let turn = 0; turn < Number(flags.seeds); turn++) {
    try {
      points += await assertAgreement(
        family,
        Number(flags.from) + turn,
        flags.large ? [16, 32] : [4, 13],
      );
    } catch (error) {
      failures++;
      process.exitCode = 1;
      console.log(error.message.split("\n")[0]);
    }
  }
  console.log(`${family}: ${flags.seeds} models, ${points} points, ${failures} disagreements`);
}
