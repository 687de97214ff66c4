// What a report would lack if it were sent now, and where to put that right.
import type { FinalChoice, ProjectView, RunView } from "../../src-main/api/views.ts";
import type { Page } from "../desk/page.ts";

export type Hint = { text: string; action: string; place: Page };

export function hintsFor(
  { picks, runs, revisionId }: Pick<ProjectView, "picks" | "runs" | "revisionId">,
  run: RunView | undefined,
  choice: FinalChoice | undefined,
): Hint[] {
  const explore = (text: string): Hint => ({ text, action: "Go to Explore", place: "explore" });
  const compare = (text: string): Hint => ({ text, action: "Go to Compare", place: "compare" });
  if (!run) return [explore("There are no options yet: press Solve.")];
  const status = run.outcome?.status, chosen = picks.find(({ id }) => id === choice?.pickId);
  if (status === "infeasible") {
    return [explore("No option meets the rules. Ease one, and solve again.")];
  }
  if (status === "unbounded") return [explore("A goal has no limit. Add one, and solve again.")];
  const chosenFrom = runs.find(({ id }) => id === chosen?.runId)?.revisionId;
  return [
    !status && explore("The search is still under way. The report follows when it ends."),
    status === "partial" && explore("The search is not complete, and the report says so."),
    run.revisionId !== revisionId && explore("The model has changed since this search."),
    picks.length === 0 && explore("Your shortlist is empty. Add the options that you considered."),
    picks.length === 1 && run.pointCount + 2 * run.segmentCount > 1 &&
    explore("Shortlist a second option, to show what the first gains and loses."),
    picks.length > 0 && !chosen && compare("You have not made a final choice."),
    chosen && !choice?.reason.trim() && compare("Your choice has no reason yet."),
    chosen && chosenFrom !== run.revisionId &&
    compare("Your choice is from another version of the model."),
  ].filter((hint) => typeof hint === "object");
}
