import { TIMES_MS } from "./protocol.ts";

/** Calls `beat` at every beat at which its last call has ended. Returns how to stop that. */
export function keepBeating(
  beat: () => Promise<void>,
  onError: (error: unknown) => void,
): () => void {
  let isBusy = false;
  const timer = setInterval(() => {
    if (isBusy) return;
    isBusy = true;
    beat().catch(onError).finally(() => isBusy = false);
  }, TIMES_MS.beat);
  return () => clearInterval(timer);
}

/** For tidying up, which must neither fail nor wait for a Redis that is gone. */
export async function tryFor(ms: number, tasks: Promise<unknown>[]): Promise<void> {
  const late = Promise.withResolvers<void>(), timer = setTimeout(late.resolve, ms);
  await Promise.race([Promise.allSettled(tasks), late.promise]);
  clearTimeout(timer);
}
