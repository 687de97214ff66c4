import type { RequestOf } from "../../src-main/api/contract.ts";
import { host } from "../host/mirror.svelte.ts";

/** As the form holds them: an empty number field is null. */
export type SolveSettings = {
  method: string;
  workers: number | null;
  timeLimit: number | null;
  percent: number | null;
  /** These two are kept only while the window is open, and never in a project. */
  queueUrl: string;
  queuePassword: string;
};

export const settings: SolveSettings = $state({
  method: "",
  workers: null,
  timeLimit: null,
  percent: null,
  queueUrl: "",
  queuePassword: "",
});

/** Whether Solve would give an enclosure. */
export function willEnclose(): boolean {
  const { methods = [], enclosing = [] } = host.project?.model ?? {};
  return enclosing.includes(methods.includes(settings.method) ? settings.method : methods[0]);
}

export function solveRequest(): RequestOf<"solve"> {
  const { method, workers, timeLimit, percent, queueUrl, queuePassword } = settings;
  return {
    method: host.project?.model.methods.includes(method) ? method : undefined,
    workers: workers && workers >= 1 ? Math.round(workers) : undefined,
    epsilon: percent && percent > 0 ? { amount: percent / 100, relative: true } : undefined,
    timeLimit: timeLimit && timeLimit > 0 ? timeLimit : undefined,
    queue: queueUrl.trim() === "" ? undefined : { url: queueUrl, password: queuePassword },
  };
}
