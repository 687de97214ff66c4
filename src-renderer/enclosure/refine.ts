import type { Region } from "../../src-core/frontier/result.ts";
import { call } from "../host/client.ts";
import { host } from "../host/mirror.svelte.ts";
import { solveRequest } from "../project/solve-settings.svelte.ts";

/** The shown run, if it has left an enclosure of the model as it is now. */
export function refinableRunId(): number | undefined {
  const { run, project } = host;
  return run?.outcome?.enclosure && run.revisionId === project?.revisionId ? run.id : undefined;
}

/** Starts a search that goes on from the shown enclosure, if there is one to go on from. */
export function refine(percent: number, box?: Region): Promise<void> {
  if (!(percent > 0)) return Promise.reject(new Error("the precision must be above zero"));
  const epsilon = { amount: percent / 100, relative: true };
  return call("solve", { ...solveRequest(), epsilon, box, fromRunId: refinableRunId() });
}
