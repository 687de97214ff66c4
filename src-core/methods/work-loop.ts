export type Task = () => Promise<void>;

/**
 * Runs the tasks that `next` hands out, `concurrency` at a time, until it has none and none is
 * running. `next` is told how many places are idle. The first failure ends the loop. Given an oracle
 * for a number, it follows that as workers join and leave.
 */
export function workLoop(
  places: number | { readonly concurrency: number },
  next: (idle: number) => Task | undefined,
): Promise<void> {
  return new Promise((resolve, reject) => {
    let [running, failed] = [0, false];
    const fail = (error: unknown): void => {
      failed = true;
      reject(error);
    };
    const fill = (): void => {
      const concurrency = typeof places === "number" ? places : places.concurrency;
      while (!failed && running < concurrency) {
        const task = next(concurrency - running);
        if (!task) break;
        running++;
        task().then(() => {
          running--;
          fill();
        }).catch(fail);
      }
      if (running === 0) resolve();
    };
    fill();
  });
}
