import type { Exploration } from "../explore/exploration.svelte.ts";
import { host } from "../host/mirror.svelte.ts";

/** Why options that are not listed may pass the filters too. Empty if there are none such. */
export function caveatOf({ isEnclosed, faces }: Exploration): string {
  const outcome = host.run?.outcome;
  if (isEnclosed) return "Among the options found. Others in the shading may pass too.";
  if (!outcome) return "Among those found so far.";
  if (outcome.status !== "complete") return "Among the options found. Missing ones may pass too.";
  return faces.length > 0 ? "Only corners are counted. Mixes of them may pass too." : "";
}
