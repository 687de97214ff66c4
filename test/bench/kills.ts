// `npm run test:kills [-- COUNT [FIRST_SEED]]`: kills the app at random moments, and checks what is left.
import { killTrial, planOf } from "../support/kill-trial.ts";

const [count = 100, first = 0] = Deno.args.map(Number);
const rows = {};

for (let seed = first; seed < first + count; seed++) {
  const { kind, doing } = planOf(seed);
  const row = rows[`${kind}, ${doing}`] ??= {
    kills: 0,
    failed: 0,
    "mid-run": 0,
    "with findings": 0,
    "mid-write": 0,
  };
  row.kills++;
  try {
    const { wasRunning, hadFindings, wasWriting } = await killTrial(seed);
    row["mid-run"] += wasRunning;
    row["with findings"] += hadFindings;
    row["mid-write"] += wasWriting;
  } catch (error) {
    row.failed++;
    console.error(`Seed ${seed} (${kind}, ${doing}):`, error);
  }
  const done = seed - first + 1;
  if (done % 10 === 0) console.error(`${done} of ${count}`);
}
console.table(rows);
Deno.exit(Object.values(rows).some(({ failed }) => failed > 0) ? 1 : 0);
