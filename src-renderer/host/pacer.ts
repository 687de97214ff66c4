import type { HostEvent } from "../../src-main/api/views.ts";

/** After drawing a batch, the window rests for this many times as long as that took. */
const REST_PER_DRAWING = 4;

/**
 * Passes events on in order, holding back points and progress while the window rests. A search can
 * find thousands of options a second, and drawing each batch would leave no time for Stop.
 */
export function paced(apply: (event: HostEvent) => void): (event: HostEvent) => void {
  const held: HostEvent[] = [];
  let resting = false;

  function release(): void {
    resting = held.length > 0;
    if (!resting) return;
    const started = performance.now();
    held.splice(0).forEach(apply);
    // The page is updated in a microtask, so the next task finds it done.
    setTimeout(() => setTimeout(release, REST_PER_DRAWING * (performance.now() - started)));
  }

  return (event) => {
    held.push(event);
    const canWait = event.type === "progress" || (event.type === "points" && !event.replace);
    if (!canWait) held.splice(0).forEach(apply);
    else if (!resting) release();
  };
}
