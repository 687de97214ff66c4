// A question's expression, read in the terms of whatever the model came from.
import { familyOf, readExpression, scaled } from "../../src-core/formats/expression.ts";
import { formatOf } from "../../src-core/formats/format.ts";
import type { Question } from "../../src-core/frontier/answer.ts";
import { InputError, LineError, quote } from "../../src-core/input-error.ts";
import { LinearSum } from "../../src-core/model/builder.ts";
import { isBinary } from "../../src-core/model/classify.ts";
import type { LinearExpression, Model } from "../../src-core/model/model.ts";
import type { Total } from "../../src-core/tables/setup.ts";
import type { Suggestion } from "../api/views.ts";
import { readSource } from "../sources/read-source.ts";
import { materialOf, type Source } from "../sources/source.ts";

const COUNT = "count";

/** @throws {InputError} */
export async function readQuestion(
  source: Source,
  question: Question,
): Promise<Question<LinearExpression>> {
  if (question.kind !== "optimize") return question;
  return { ...question, expression: await expressionIn(source, question.expression) };
}

/** Expressions for a menu: a table's totals, or a model's families of variables. */
export async function suggestionsFor(source: Source): Promise<Suggestion[]> {
  const { variables, objectives } = source.model;
  if (source.setup) {
    const columns = (await numberColumns(source)).filter((column) =>
      !objectives.some(({ name }) => name === column)
    );
    const canCount = source.setup.decision.kind === "yes-no";
    return [
      ...canCount ? [{ label: "Number of rows chosen", text: COUNT }] : [],
      ...columns.map((column) => ({ label: `Total ${column}`, text: column })),
    ];
  }
  const families = Map.groupBy(variables, familyOf);
  return [...families].flatMap(([family, members]) =>
    family
      ? [{
        label: `${members.every(isBinary) ? "Number of yes in" : "Total of"} ${family}`,
        text: `${family}[*]`,
      }]
      : []
  );
}

async function expressionIn(source: Source, text: string): Promise<LinearExpression> {
  try {
    return readExpression(text, source.model);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    if (source.setup) return readExpression(text, source.model, await totalsIn(source, text));
    if (formatOf(source.text, source.fileName) !== "mathprog") throw error;
    return await inMathProg(source, text).catch((second) => {
      if (!(second instanceof LineError)) throw second;
      // Without sets or subscripts, the first reader knows better what was meant.
      throw !/[{[]/.test(text) ? error : new InputError(`the expression: ${second.reason}`);
    });
  }
}

async function inMathProg(source: Source, text: string): Promise<LinearExpression> {
  const { withQuestion } = await import("../../src-core/formats/mathprog/question.ts");
  const { text: extended, standIns } = withQuestion(source.text, text, source.model);
  return lastObjective(
    (await readSource({ ...materialOf(source), text: extended })).model,
    source.model,
    standIns,
  );
}

async function numberColumns({ files, setup }: Source): Promise<string[]> {
  const { previewTable } = await import("../../src-core/tables/mod.ts");
  const { columns, nameColumn } = await previewTable(files[0], setup!);
  return columns.filter(({ name, range }) => range && name !== nameColumn).map(({ name }) => name);
}

/** The totals that the text may mention, each read as the table's one goal. */
async function totalsIn(source: Source, text: string): Promise<Map<string, LinearExpression>> {
  const totals = new Map<string, Total>([[COUNT, { column: null }]]),
    read = new Map<string, LinearExpression>();
  for (const column of await numberColumns(source)) totals.set(column, { column });
  for (const [name, total] of totals) {
    if (!text.includes(name)) continue;
    const { model } = await readSource({
      ...materialOf(source),
      setup: { ...source.setup!, goals: [{ ...total, sense: "max" }] },
    });
    read.set(name, lastObjective(model, source.model));
  }
  return read;
}

/** A variant's last objective, over the variables of the model itself. */
function lastObjective(
  variant: Model,
  model: Model,
  standIns: ReadonlyMap<string, LinearExpression> = new Map(),
): LinearExpression {
  const { expression } = variant.objectives.at(-1)!;
  if (expression.kind !== "linear") throw new InputError("the expression is not linear");
  const indices = new Map(model.variables.map(({ name }, j) => [name, j])), sum = new LinearSum();
  sum.constant = expression.constant;
  expression.indices.forEach((own, i) => {
    const { name } = variant.variables[own], factor = expression.coefficients[i];
    const standIn = standIns.get(name), j = indices.get(name);
    if (standIn) return sum.addAll(scaled(standIn, factor));
    if (j === undefined) {
      throw new InputError(
        `the expression needs ${quote(name)}, which no goal or rule of the model has`,
      );
    }
    sum.add(j, factor);
  });
  return sum.toExpression();
}
