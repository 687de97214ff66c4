// The decisions behind the shortlisted options.
import { decisionText, differingDecisions } from "../../frontier/decisions.ts";
import { count } from "../../frontier/wording/words.ts";
import { type Content, markup, own } from "../markup.ts";
import { aside, inGroups, list, marked, remainder, section, table } from "../parts.ts";
import type { Report } from "../report.ts";
import { SIDE_BY_SIDE } from "./shortlist.ts";

const MOST_DIFFERENCES = 60;
const MOST_DECISIONS = 300;
const ADVICE = "An export of the shortlist has them all.";

export function differencesSection({ comparable }: Report): Content {
  if (comparable.length < 2) return false;
  const rows = differingDecisions(comparable.map(({ decisions }) => decisions));
  // Yes/no decisions shape a plan most, so a long list keeps those.
  const shown = rows.toSorted((a, b) => Number(!a.cells[0]?.binary) - Number(!b.cells[0]?.binary))
    .slice(0, MOST_DIFFERENCES);
  const columns = inGroups([...comparable.keys()], SIDE_BY_SIDE);
  return section(
    "The decisions that differ",
    rows.length === 0 ? aside("The shortlisted options make the same decisions.") : columns.map(
      (group) =>
        table(
          "figures",
          ["Decision", ...group.map((i) => marked(comparable[i]))],
          shown.map(({ name, cells }) => [
            own(name),
            ...group.map((i) => {
              const cell = cells[i], text = cell ? decisionText(cell) : "Not in its model";
              return cell?.value ? text : markup`<span class="soft">${text}</span>`;
            }),
          ]),
        ),
    ),
    remainder(rows.length, MOST_DIFFERENCES, ADVICE),
  );
}

export function planSection({ chosen }: Report): Content {
  if (!chosen) return false;
  const taken = chosen.decisions.filter(({ value }) => value !== 0);
  const rest = chosen.decisions.length - taken.length;
  return section(
    "The chosen plan in full",
    list(
      taken.slice(0, MOST_DECISIONS).map((decision) =>
        markup`${own(decision.name)} <b>${decisionText(decision)}</b>`
      ),
      "columns plan",
    ),
    remainder(taken.length, MOST_DECISIONS, ADVICE),
    rest > 0 && aside(
      taken.length === 0
        ? "Every decision is no, or zero."
        : `${count(rest, "other decision is", "other decisions are")} no, or zero.`,
    ),
  );
}
