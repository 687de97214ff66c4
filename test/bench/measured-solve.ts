// The time and memory of a whole `frontier solve`. Linux only.
import { readFileSync } from "node:fs";
import { bundleIfStale } from "../../build/bundle.ts";
import { launch } from "../support/processes.ts";

await bundleIfStale();

/** The peak megabytes of a process and its descendants, added up. */
function peakMegabytes(pid) {
  const read = (file) => readFileSync(`/proc/${pid}/${file}`, "utf8");
  try {
    const children = read(`task/${pid}/children`).split(" ").filter(Boolean);
    const own = Number(/VmHWM:\s*(\d+)/.exec(read("status"))[1]) / 1024;
    return children.reduce((sum, child) => sum + peakMegabytes(child), own);
  } catch {
    return 0;
  }
}

/** Returns false if the method refuses the model. */
export async function measuredSolve(place, words) {
  const started = performance.now();
  const { child, ended } = launch(place, ["solve", ...words, "--json"]);
  let megabytes = 0;
  const watch = setInterval(() => megabytes = Math.max(megabytes, peakMegabytes(child.pid)), 20);
  const { status, stdout, stderr } = await ended.finally(() => clearInterval(watch));
  const seconds = (performance.now() - started) / 1000;
  if (status !== 0 && !stderr.includes("cannot solve this model")) throw new Error(stderr);
  return status === 0 && { result: JSON.parse(stdout), seconds, megabytes };
}
