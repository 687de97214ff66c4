import type { PickView } from "../../src-main/api/views.ts";
import type { Exploration } from "../explore/exploration.svelte.ts";
import { idOf, type Option } from "../explore/options.ts";
import { call } from "../host/client.ts";
import { host } from "../host/mirror.svelte.ts";
import { messages } from "../ui/messages.svelte.ts";

export function pickOf(view: Exploration, option: Option): PickView | undefined {
  return view.picks.findLast((pick) => idOf(pick) === idOf(option))?.pick;
}

/** Those that are not on the shortlist yet, in one step. */
export function shortlist(view: Exploration, options: readonly Option[]): void {
  const runId = host.run?.id;
  const places = options.filter((option) => !pickOf(view, option))
    .map(({ piece, share }) => ({ key: piece.key, share }));
  if (runId === undefined || places.length === 0) return;
  messages.attempt(() => call("addPicks", { runId, places }));
}

export function toggleShortlisted(view: Exploration, option: Option): void {
  const pick = pickOf(view, option);
  if (pick) messages.attempt(() => call("removePick", { pickId: pick.id }));
  else shortlist(view, [option]);
}
