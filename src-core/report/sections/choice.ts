// The opening: what was chosen, why, and how far that can be trusted.
import { nameAndUnit } from "../../frontier/goal-style.ts";
import { count } from "../../frontier/wording/words.ts";
import { claimOf } from "../claim.ts";
import { type Content, type Markup, markup, own } from "../markup.ts";
import { aside, badge, marked, paragraph, section, standingBadge, withUnit } from "../parts.ts";
import type { Candidate, Report } from "../report.ts";

export function choiceSection(report: Report): Markup {
  const { chosen, choice, findings, candidates, ends } = report, claim = claimOf(findings);
  const assurance = markup`<dl class="assurance">${
    chosen &&
    markup`<dt>This plan</dt><dd>${standingBadge(chosen)} ${chosen.standing.sentence}</dd>`
  }<dt>The search</dt><dd>${badge(claim.tone, claim.badge)} ${claim.sentences.join(" ")}</dd>${
    chosen && scenarioWarning(report, chosen)
  }</dl>`;
  const outdated = findings?.isOutdated && markup`<p class="warning">The model has been changed
    since this search. This report describes it as it was then.</p>`;
  if (!chosen) {
    const state = candidates.length > 0
      ? `No final choice has been made. The shortlist holds ${count(candidates.length, "option")}.`
      : ends.length > 0 && "No option has been shortlisted or chosen yet.";
    return section("Where the decision stands", outdated, state && paragraph(state), assurance);
  }
  const reason = choice?.reason.trim();
  return section(
    "The choice",
    outdated,
    markup`<div class="choice"><h3>${marked(chosen)}</h3>${
      reason ? markup`<blockquote dir="auto">${reason}</blockquote>` : aside("No reason was given.")
    }${results(chosen)}</div>`,
    assurance,
  );
}

export function results({ goals, scales, values }: Candidate): Markup {
  return markup`<dl class="results">${
    goals.map((goal, k) =>
      markup`<div><dt>${own(nameAndUnit(goal).name)}</dt><dd>${
        withUnit(scales[k].format(values[k]), goal)
      }</dd></div>`
    )
  }</dl>`;
}

/** A reader of the first page alone must hear that the choice fails in a scenario. */
function scenarioWarning({ scenarios }: Report, { id }: Candidate): Content {
  const broken = scenarios.filter(({ picks }) =>
    picks.some(({ pickId, verdict }) => pickId === id && verdict === "broken")
  );
  return broken.length > 0 &&
    markup`<dt>What if</dt><dd>${
      badge("caution", "At risk")
    } It breaks a rule in ${broken.length} of ${count(scenarios.length, "scenario")}: ${
      broken.map(({ name }, i) => [i > 0 && ", ", own(name)])
    }.</dd>`;
}
