// Work that was in no file of the user's when the app last ended, by a crash or otherwise.
import { rmSync, statSync } from "node:fs";
import type { UnsavedWork } from "./api/views.ts";
import type { RecentProjects } from "./files/recent.ts";
import { Claim } from "./project/claim.ts";
import { KeptWorksheet, WORKSHEET_EXTENSION } from "./sources/kept-worksheet.ts";

/** Latest first, without what any window has open. */
export function unsavedWork(recent: RecentProjects): UnsavedWork[] {
  const edits = recent.inDrafts(WORKSHEET_EXTENSION).filter(Claim.tidy).flatMap(editsAt);
  // A draft comes back together with the edits to it.
  const drafts = recent.leftOpen()
    .filter(({ path }) => Claim.tidy(path) && !edits.some(({ owner }) => owner === path))
    .map(({ path, name }): UnsavedWork => ({
      kind: "project",
      path,
      name,
      changedAt: changedAt(path),
    }));
  return [...edits.map(({ work }) => work), ...drafts]
    .sort((a, b) => b.changedAt.localeCompare(a.changedAt));
}

function editsAt(path: string): { work: UnsavedWork; owner?: string }[] {
  const place = { path, changedAt: changedAt(path) };
  try {
    const sheet = KeptWorksheet.describe(path);
    if (!sheet) {
      rmSync(path);
      return [];
    }
    const { setup, owner, fileName } = sheet;
    const kind = setup ? "set-up" : "text";
    return [{ work: { ...place, kind, name: owner?.name ?? fileName }, owner: owner?.path }];
  } catch {
    // Recovering it says what is wrong, and the user can then discard it.
    return [{ work: { ...place, kind: "text", name: "Unreadable changes" } }];
  }
}

function changedAt(path: string): string {
  return (statSync(path, { throwIfNoEntry: false })?.mtime ?? new Date()).toISOString();
}
