// The searches and the steps that led to the choice, in order.
import { moment } from "../../frontier/wording/words.ts";
import { badgeOf } from "../claim.ts";
import type { Content } from "../markup.ts";
import { aside, list, section, table } from "../parts.ts";
import type { Report } from "../report.ts";

const MOST_STEPS = 40;

export function stepsSection({ steps, searches }: Report): Content {
  const all = [
    ...searches.map((search) => ({
      madeAt: search.startedAt,
      label: `Ran search ${search.id}: ${badgeOf(search).toLowerCase()}`,
    })),
    ...steps,
  ].sort((a, b) => Date.parse(a.madeAt) - Date.parse(b.madeAt));
  const shown = all.slice(-MOST_STEPS),
    byMinute = Map.groupBy(shown, ({ madeAt }) => moment(madeAt));
  return all.length > 0 && section(
    "The steps taken",
    all.length > shown.length &&
      aside(`These are the last ${shown.length} of ${all.length.toLocaleString()} steps.`),
    table(
      "words",
      [],
      [...byMinute].map(([time, steps]) => [time, list(steps.map(({ label }) => label), "steps")]),
    ),
  );
}
