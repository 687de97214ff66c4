import { createLocalOracle } from "../../src-core/oracle/local-oracle.ts";

/** The real solver, with `change` in place of its sweeps. It gets the sweep and its number. */
export function withSweeps(change, createOracle = createLocalOracle) {
  return async (problem) => {
    const inner = await createOracle(problem);
    let calls = 0;
    return { ...inner, sweep: (query) => change({ query, sweep: inner.sweep, call: ++calls }) };
  };
}

/** Cuts each sweep off after a seeded number of pauses, so that it hands back open zones. */
export const interrupted = ({ integer }) =>
  withSweeps(async ({ query, sweep, call }) => {
    let left = integer(0, call);
    const answer = await sweep({ ...query, isAbandoned: () => left-- < 0 });
    for (let ticks = integer(0, 20); ticks > 0; ticks--) await undefined;
    return answer;
  });
