import { InputError } from "../../src-core/input-error.ts";
import { isLinear } from "../../src-core/model/expression.ts";
import { NONLINEAR_STEERING } from "../../src-core/tolerances.ts";
import { deskRoutes } from "../desk/calls.ts";
import { listExamples, loadExample } from "../examples.ts";
import { listFolder } from "../files/folders.ts";
import { receive } from "../files/incoming.ts";
import { DATA_EXTENSIONS, OPENABLE_EXTENSIONS, PROJECT_EXTENSION } from "../files/input.ts";
import { filterRoutes } from "../filters/calls.ts";
import { decisionsOf } from "../model-view.ts";
import { pictureRoutes } from "../pictures/calls.ts";
import { reportRoutes } from "../report/calls.ts";
import { scenarioRoutes } from "../scenarios/calls.ts";
import type { Shell } from "../shell.ts";
import { onceQueueAnswers } from "../queue/calls.ts";
import type { Workspace } from "../workspace.ts";
import type { Routes } from "./contract.ts";

export function createRoutes(workspace: Workspace, shell: Shell): Routes {
  return {
    listStart: async () => ({ ...await workspace.listStart(), examples: listExamples() }),
    listFolder: ({ path }) => listFolder(path ?? workspace.recent.lastFolder()),
    async chooseFile({ purpose }) {
      if (!shell.dialogs) throw new InputError("this shell has no file dialogs");
      const path = purpose === "open" || purpose === "data"
        ? await shell.dialogs.open(purpose === "open" ? OPENABLE_EXTENSIONS : DATA_EXTENSIONS)
        : await shell.dialogs.save(
          workspace.session.name,
          purpose === "save" ? PROJECT_EXTENSION : purpose,
        );
      return { path: path ?? null };
    },

    openPath: ({ path }) => workspace.openChosen(path),
    openFiles: ({ files }) => workspace.openFiles(files),
    openExample: ({ id }) => workspace.authoring.openReady(...loadExample(id)),
    recover: ({ path }) => workspace.recover(path),
    forget: ({ path }) => workspace.forget(path),
    saveAs: ({ path, replace }) => ({ saved: workspace.saveAs(path, replace) }),
    exportFile: (request) => workspace.session.exportFile(request),
    close: () => workspace.close(),

    newModel: () => workspace.authoring.startBlank(),
    editModel: () => workspace.authoring.revise(),
    reviewWorksheet: (edits) => workspace.authoring.review(edits),
    showAsText: (edits) => workspace.authoring.showAsText(edits),
    attachFiles: ({ files }) => workspace.authoring.attach(files.map(receive)),
    detachFile: ({ name }) => workspace.authoring.detach(name),
    applyWorksheet: (edits) => workspace.authoring.apply(edits),
    discardWorksheet: () => workspace.authoring.discard(),

    solve: (request) => onceQueueAnswers(workspace, request, (session) => session.solve(request)),
    stop: () => workspace.session.stop(),
    showRun: ({ runId }) => workspace.session.showRun(runId),
    listDecisions: (request) => workspace.session.decisions(request),

    addPick: (request) => workspace.session.addPick(request),
    addPicks: (request) => workspace.session.addPicks(request),
    editPick: ({ pickId, ...texts }) => workspace.session.editPick(pickId, texts),
    removePick: ({ pickId }) => workspace.session.removePick(pickId),
    getSolution: (request) => workspace.session.option(request).solution,

    async prepareQuestions() {
      const { questioner, project } = workspace.session;
      const variables = decisionsOf(project.revisions.latest().model);
      return { suggestions: await questioner.prepare(), variables };
    },
    ask: async ({ question, ...limits }) => ({
      questionId: await workspace.session.ask(question, limits),
    }),
    stopQuestion: () => workspace.session.questioner.stop(),
    getAnswer({ questionId }) {
      const { questions, revisions } = workspace.session.project, asked = questions.get(questionId);
      const { model } = revisions.get(asked.revisionId);
      // A solve is accepted that rounding has stopped at up to ten times its gap.
      const precision = isLinear(model) ? undefined : 10 * NONLINEAR_STEERING;
      return { ...asked, variables: decisionsOf(model), precision };
    },
    removeQuestion: ({ questionId }) => workspace.session.removeQuestion(questionId),
    pickAnswer: (request) => workspace.session.pickAnswer(request),
    readPlan: ({ file }) => workspace.session.questioner.readPlan(receive(file)),

    ...deskRoutes(workspace),
    ...filterRoutes(workspace),
    ...scenarioRoutes(workspace),
    ...reportRoutes(workspace),
    ...pictureRoutes(workspace),
  };
}
