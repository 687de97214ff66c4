// The variables of a table's model.
import { InputError } from "../input-error.ts";
import type { NamedRow } from "./candidates.ts";
import type { ModelDraft } from "./model-draft.ts";
import { type Amounts, countedRows, LEAST_SHARE, type Plan } from "./plan.ts";

/** How the rest of the text speaks of the decisions. */
export type Decisions = {
  /** The variable that is 1 for a chosen row and 0 for any other. */
  chosen: string;
  /** The least that a chosen row has. */
  least: number;
  /** What follows "value * x" in a total. */
  scale: string;
};

export type Vocabulary = {
  member(row: NamedRow): string;
  parameter(amounts: Amounts): string;
};

export function writeDecisions(draft: ModelDraft, plan: Plan, words: Vocabulary): Decisions {
  const { decision, rows, caps } = plan;
  const namings = rows.map(({ name }) => ({ name }));
  if (decision.kind === "yes-no" || decision.kind === "one") {
    draft.comment("1 if a row is chosen, and otherwise 0.");
    draft.variable("x", "{ROWS} binary", namings);
    if (decision.kind === "one") {
      draft.constraint("one_row", ": sum{r in ROWS} x[r] = 1", ["Exactly one row is chosen"]);
    }
    return { chosen: "x", least: 1, scale: "" };
  }
  if (decision.kind === "whole") {
    const fixed = typeof decision.most === "number" ? `${Math.floor(decision.most)}` : undefined;
    const most = caps ? `floor(${words.parameter(caps)}[r])` : fixed;
    draft.comment("How many of each row.");
    draft.variable("x", `{r in ROWS} integer, >= 0${most ? `, <= ${most}` : ""}`, namings);
    writeIndicators(draft, plan, words, 1, most);
    return { chosen: "chosen", least: 1, scale: "" };
  }
  const { step, addUp } = decision;
  const steps = step && Math.floor(decision.most / step),
    most = step ? steps! * step : decision.most;
  draft.comment("Each row's share, in percent.");
  const shares = namings.map(({ name }) => ({ name, unit: "%" }));
  draft.variable("x", `{ROWS} ${step ? "integer, " : ""}>= 0, <= ${most}`, shares);
  if (step && step > 1) {
    const helpers = rows.map(({ name }) => ({ name: `${name}: steps`, auxiliary: true }));
    draft.variable("steps", `{ROWS} integer, >= 0, <= ${steps}`, helpers);
    const names = rows.map(({ name }) => `${name} goes in steps of ${step}%`);
    draft.constraint("in_steps", `{r in ROWS}: x[r] = ${step} * steps[r]`, names);
  }
  if (addUp) draft.constraint("add_up", ": sum{r in ROWS} x[r] = 100", ["Shares add up to 100%"]);
  const least = step ?? LEAST_SHARE;
  writeIndicators(draft, plan, words, least, `${most}`);
  return { chosen: "chosen", least, scale: " / 100" };
}

function writeIndicators(
  draft: ModelDraft,
  plan: Plan,
  words: Vocabulary,
  least: number,
  most: string | undefined,
): void {
  const rows = countedRows(plan);
  if (rows.length === 0) return;
  if (most === undefined) {
    throw new InputError(
      "counting chosen rows, or a rule that one row needs another, requires the most that a row " +
        "may have; set it to a number or a column",
    );
  }
  draft.comment("A row counts as chosen exactly when its decision is above zero.");
  const domain = rows.length === plan.rows.length ? "ROWS" : "COUNTED";
  if (domain === "COUNTED") {
    draft.model.push("set COUNTED within ROWS;");
    draft.set("COUNTED", rows.map(words.member));
  }
  const helpers = rows.map(({ name }) => ({ name: `${name}: chosen`, auxiliary: true }));
  draft.variable("chosen", `{${domain}} binary`, helpers);
  draft.constraint(
    "chosen_if_any",
    `{r in ${domain}}: x[r] <= ${most} * chosen[r]`,
    rows.map(({ name }) => `${name} counts as chosen when above zero`),
  );
  draft.constraint(
    "any_if_chosen",
    `{r in ${domain}}: x[r] >= ${least === 1 ? "" : `${least} * `}chosen[r]`,
    rows.map(({ name }) => `${name} is above zero when chosen`),
  );
}
