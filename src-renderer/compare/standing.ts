import type { PickView } from "../../src-main/api/views.ts";
import type { Exploration } from "../explore/exploration.svelte.ts";
import { optionName } from "../explore/options.ts";
import { host } from "../host/mirror.svelte.ts";

/** Where a shortlisted option stands among those that are shown. */
export function standingOf(view: Exploration, pick: PickView): { text: string; isShown: boolean } {
  const choice = view.picks.find((choice) => choice.pick?.id === pick.id);
  if (choice?.piece) {
    return { text: optionName({ piece: choice.piece, share: choice.share }), isShown: true };
  }
  if (view.stands({ pick })) return { text: "From a question or an earlier search", isShown: true };
  if (pick.runId === host.run?.id && view.pieces.length > 0) {
    return { text: "Since beaten", isShown: true };
  }
  return {
    text: choice ? `From search ${pick.runId}` : "From another version of the model",
    isShown: false,
  };
}
