// The sets of options that can be exported or copied.
import type { RequestOf } from "../../src-main/api/contract.ts";
import { desk } from "../desk/desk.svelte.ts";
import type { Exploration } from "../explore/exploration.svelte.ts";
import { writeChosen } from "../files/file-actions.ts";
import { call } from "../host/client.ts";
import { host } from "../host/mirror.svelte.ts";
import { messages } from "../ui/messages.svelte.ts";

export type Scope = "kept" | "shortlist" | "selected";
type Selection = RequestOf<"copySelection">["selection"];

const MANY_OPTIONS = 10_000;

export function sizeOf(view: Exploration, scope: Scope): number {
  if (scope === "kept") return view.filter.kept.length;
  return scope === "shortlist" ? host.project?.picks.length ?? 0 : Number(Boolean(view.selected));
}

export async function exportSelection(
  view: Exploration,
  scope: Scope,
  format: "xlsx" | "csv",
): Promise<void> {
  const selection = selectionOf(view, scope);
  await desk.saved();
  const reply = await writeChosen(
    format,
    "What it holds will be lost.",
    (path, replace) => {
      announce(selection);
      return call("exportSelection", { path, replace, format, selection });
    },
  );
  if (reply) messages.say(["Exported.", ...reply.notices].join("\n"), "good");
}

export async function copySelection(view: Exploration, scope: Scope): Promise<void> {
  const selection = selectionOf(view, scope);
  const decimal = (0.5).toLocaleString().includes(",") ? "," : ".";
  announce(selection);
  const reply = desk.saved().then(() => call("copySelection", { selection, decimal }));
  // The clipboard is open only just after a click, so it is handed the text as a promise.
  const blob = reply.then(({ text }) => new Blob([text], { type: "text/plain" }));
  const isCopied = await navigator.clipboard.write([new ClipboardItem({ "text/plain": blob })])
    .then(() => true, () => false);
  const { notices } = await reply;
  if (!isCopied) throw new Error("The clipboard is not available. Export a file instead.");
  messages.say(["Copied. Paste it into a spreadsheet.", ...notices].join("\n"), "good");
}

function announce({ pieces: { length } }: Selection): void {
  if (length > MANY_OPTIONS) {
    messages.say(`Gathering ${length.toLocaleString()} options. This takes a few seconds…`, "good");
  }
}

function selectionOf({ filter, selected, hasStretches }: Exploration, scope: Scope): Selection {
  const none: Selection = { runId: host.run?.id ?? 0, pieces: [], pickIds: [] };
  if (scope === "shortlist") {
    return { ...none, pickIds: host.project?.picks.map(({ id }) => id) ?? [] };
  }
  if (scope === "kept") {
    const pieces = filter.kept.map((piece) => ({
      key: piece.key,
      number: piece.number,
      span: hasStretches ? filter.spanOn(piece) : undefined,
    }));
    return { ...none, pieces };
  }
  if (selected?.pick) return { ...none, pickIds: [selected.pick.id] };
  if (!selected?.piece) return none;
  const { piece: { key, number }, share } = selected;
  return { ...none, pieces: [{ key, number, span: [share, share] }] };
}
