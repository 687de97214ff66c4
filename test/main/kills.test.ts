// A few of the trials that `npm run test:kills` makes a hundred of.
import { killTrial, planOf } from "../support/kill-trial.ts";

for (const seed of [0, 1, 11]) {
  const { kind, doing } = planOf(seed);
  Deno.test(`a kill loses nothing, and the run resumes: ${kind}, ${doing}`, async () => {
    await killTrial(seed);
  });
}
