import type { RequestOf } from "../../src-main/api/contract.ts";
import { host } from "../host/mirror.svelte.ts";

/** As the form holds them: an empty number field is null. */
export type SolveSettings = { method: string; workers: number | null; timeLimit: number | null };

export const settings: SolveSettings = $state({ method: "", workers: null, timeLimit: null });

export function solveRequest(): RequestOf<"solve"> {
  const { method, workers, timeLimit } = settings;
  return {
    method: host.project?.model.methods.includes(method) ? method : undefined,
    workers: workers && workers >= 1 ? Math.round(workers) : undefined,
    timeLimit: timeLimit && timeLimit > 0 ? timeLimit : undefined,
  };
}
