import { Buffer } from "node:buffer";
import { InputError } from "../../src-core/input-error.ts";
import { examplePath, listExamples } from "../examples.ts";
import { listFolder } from "../files/folders.ts";
import type { Shell } from "../shell.ts";
import type { Workspace } from "../workspace.ts";
import type { Routes } from "./contract.ts";

export function createRoutes(workspace: Workspace, shell: Shell): Routes {
  return {
    listStart: () => ({ recent: workspace.recent.list(), examples: listExamples() }),
    listFolder: ({ path }) => listFolder(path ?? workspace.recent.lastFolder()),
    async chooseFile({ purpose }) {
      if (!shell.dialogs) throw new InputError("this shell has no file dialogs");
      const path = purpose === "open"
        ? await shell.dialogs.open()
        : await shell.dialogs.save(workspace.session.name);
      return { path: path ?? null };
    },

    openPath: ({ path }) => workspace.openPath(path),
    openUpload: ({ name, base64 }) => workspace.openUpload(name, Buffer.from(base64, "base64")),
    openExample: ({ id }) => workspace.openPath(...examplePath(id)),
    forget: ({ path }) => workspace.forget(path),
    saveAs: ({ path, replace }) => ({ saved: workspace.saveAs(path, replace) }),
    close: () => workspace.close(),

    solve: (request) => workspace.session.solve(request),
    stop: () => workspace.session.stop(),
    showRun: ({ runId }) => workspace.session.showRun(runId),
    listDecisions: (request) => workspace.session.decisions(request),

    addPick: ({ runId, key, note }) =>
      workspace.session.changePicks((picks) => picks.add(runId, key, note)),
    editPick: ({ pickId, note }) =>
      workspace.session.changePicks((picks) => picks.edit(pickId, note)),
    removePick: ({ pickId }) => workspace.session.changePicks((picks) => picks.remove(pickId)),
  };
}
