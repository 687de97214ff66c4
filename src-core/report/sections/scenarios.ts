// How the shortlist fares when the model is changed.
import type { Verdict } from "../../frontier/wording/verdict.ts";
import type { ScenarioFacts } from "../facts.ts";
import { type Content, markup, own } from "../markup.ts";
import { aside, badge, list, marked, section, subheading, table } from "../parts.ts";
import type { Report } from "../report.ts";

const TONES: Record<ScenarioFacts["picks"][number]["verdict"], Verdict["tone"]> = {
  efficient: "proven",
  beaten: "caution",
  feasible: "idle",
  broken: "danger",
  foreign: "idle",
  unknown: "idle",
  unchecked: "idle",
};

export function scenarioSection({ scenarios, candidates }: Report): Content {
  return scenarios.length > 0 && section(
    "What if things change",
    aside(
      "Each scenario is a changed copy of the model. A plan is feasible there if it keeps every " +
        "rule, and efficient if nothing beats it.",
    ),
    scenarios.map(({ name, changes, isOutdated, statusText, picks }) => {
      const rows = candidates.flatMap((candidate) =>
        picks.filter(({ pickId }) => pickId === candidate.id).map((
          { verdict, label, details },
        ) => [marked(candidate), [badge(TONES[verdict], label), " ", details.join(" ")]])
      );
      return markup`<div class="together">${[
        subheading(own(name)),
        list(changes),
        aside(
          `Its search: ${statusText}.`,
          isOutdated && " It was copied from an earlier version of the model.",
        ),
        rows.length > 0 && table("words", [], rows),
      ]}</div>`;
    }),
  );
}
