// The goals, the decisions and the rules.
import { goalLabel } from "../../frontier/goal-style.ts";
import { count, exact } from "../../frontier/wording/words.ts";
import { summarize } from "../../model/classify.ts";
import type { Constraint, Model } from "../../model/model.ts";
import type { Relation, RowDecision, TableRule, TableSetup } from "../../tables/setup.ts";
import { type Content, type Markup, markup, own } from "../markup.ts";
import { aside, list, paragraph, remainder, section, subheading, table } from "../parts.ts";
import type { Report } from "../report.ts";

const MOST_ITEMS = 30;
const RELATIONS: Record<Relation, string> = { "<=": "at most", ">=": "at least", "=": "exactly" };
const ROW_DECISIONS: Record<RowDecision["kind"], string> = {
  "yes-no": "Each row of the table is either chosen or not.",
  "one": "Exactly one row of the table is chosen.",
  "whole": "Each row of the table is taken a whole number of times.",
  "share": "Each row of the table gets a share.",
};

export function problemSection(report: Report): Markup {
  const { goals, scales, ends, source: { model, setup } } = report, hasRange = ends.length > 0;
  const rules = setup ? tableRules(setup) : familiesOf(model.constraints).map(ruleFamily);
  return section(
    "The problem",
    table(
      "figures",
      ["Goal", "Aim", ...hasRange ? ["Best option", "Worst option"] : []],
      goals.map((goal, k) => [
        own(goalLabel(goal)),
        goal.sense === "min" ? "Lower" : "Higher",
        ...hasRange ? [scales[k].best, scales[k].worst].map((end) => scales[k].format(end)) : [],
      ]),
    ),
    subheading("What is decided"),
    decisions(model, setup),
    subheading("Limits and rules"),
    rules.length === 0 && aside("There are none, beyond each decision's own range."),
    list(rules.slice(0, MOST_ITEMS), setup ? "plain" : "columns"),
    remainder(rules.length, MOST_ITEMS),
  );
}

function decisions(model: Model, setup?: TableSetup): Content {
  const variables = model.variables.filter(({ auxiliary }) => !auxiliary);
  if (setup) {
    return paragraph(
      `${ROW_DECISIONS[setup.decision.kind]} There ${variables.length === 1 ? "is" : "are"} ${
        count(variables.length, "candidate")
      }.`,
    );
  }
  const { binary, integer, continuous } =
    summarize({ ...model, variables, constraints: [] }).variables;
  const kinds = [
    binary > 0 && count(binary, "yes/no decision"),
    integer > 0 && count(integer, "whole number"),
    continuous > 0 && count(continuous, "quantity", "quantities"),
  ].filter((kind) => kind !== false);
  const families = familiesOf(variables);
  return [
    paragraph(`A plan sets ${new Intl.ListFormat("en-GB").format(kinds) || "nothing"}.`),
    list(families.slice(0, MOST_ITEMS).map(familyName), "columns"),
    remainder(families.length, MOST_ITEMS),
  ];
}

/** "open[north]" and "open[south]" are one family. */
function familiesOf<Item extends { name: string }>(items: readonly Item[]): [string, Item[]][] {
  return [...Map.groupBy(items, ({ name }) => name.replace(/(?<=.)\[.*\]$/s, ""))];
}

function familyName([name, members]: [string, { name: string }[]]): Markup {
  return members.length === 1
    ? own(goalLabel({ name: members[0].name }))
    : markup`${own(goalLabel({ name }))} <small>(${members.length.toLocaleString()})</small>`;
}

/** A bound is worth stating only on a plain total: elsewhere terms have changed sides. */
function ruleFamily(family: [string, Constraint[]]): Content {
  const [{ expression, lower, upper }, ...others] = family[1];
  const isTotal = others.length === 0 && expression.kind === "linear" &&
    expression.constant === 0 && expression.coefficients.every((factor) => factor >= 0);
  const sides = lower === upper ? [`exactly ${exact(lower)}`] : [
    ...lower > -Infinity ? [`at least ${exact(lower)}`] : [],
    ...upper < Infinity ? [`at most ${exact(upper)}`] : [],
  ];
  return [familyName(family), isTotal && sides.length > 0 && `: ${sides.join(" and ")}`];
}

function tableRules({ limits, rules, leftOut }: TableSetup): Content[] {
  return [
    ...limits.map(({ column, relation, value }) => [
      column === null ? "The number of rows chosen" : ["The total of ", own(column)],
      ` is ${RELATIONS[relation]} ${exact(value)}.`,
    ]),
    ...rules.map(tableRule),
    ...leftOut.map((row) => [own(row), " is not a candidate."]),
  ];
}

function tableRule(rule: TableRule): Content {
  if (rule.kind === "needs") return [own(rule.row), " needs ", own(rule.needs), "."];
  if (rule.kind !== "category") {
    return [own(rule.row), rule.kind === "include" ? " must be chosen." : " must not be chosen."];
  }
  const { column, category, relation } = rule;
  return [
    category === undefined
      ? ["For each ", own(column)]
      : ["Where ", own(column), " is ", own(category)],
    `, ${RELATIONS[relation]} ${count(rule.count, "row is", "rows are")} chosen.`,
  ];
}
