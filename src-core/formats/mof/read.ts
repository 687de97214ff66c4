// MathOptFormat 1.x, the format of JuMP.
import { quote } from "../../input-error.ts";
import type { VariableDraft } from "../../model/builder.ts";
import type { Constraint, Objective } from "../../model/model.ts";
import type { Reading } from "../reading.ts";
import { FunctionReader } from "./functions.ts";
import { JsonPlace } from "./json-place.ts";
import { parseJson } from "./json-syntax.ts";
import { readSet } from "./sets.ts";

/** What JuMP calls a model that was given no name. */
const NO_NAME = "MathOptFormat Model";

export function readMof(text: string): Reading {
  const file = new JsonPlace(parseJson(text));
  const version = file.field("version");
  if (version.value === undefined) file.fail('expected a MathOptFormat model, with a "version"');
  if (version.field("major").value !== 1) version.field("major").expected("version 1");

  const indices = new Map<string, number>();
  const variables = file.field("variables").items().map((variable, index): VariableDraft => {
    const name = variable.field("name").text();
    if (name === "") variable.field("name").expected("a name");
    if (indices.has(name)) variable.fail(`the variable ${quote(name)} is declared twice`);
    indices.set(name, index);
    return { name, lower: -Infinity, upper: Infinity, integer: false };
  });
  if (variables.length === 0) file.field("variables").fail("the model has no variables");

  const functions = new FunctionReader(indices);
  const objectives = readObjectives(file.field("objective"), functions, variables);
  const constraints = file.field("constraints").items().flatMap((constraint, position) =>
    readConstraint(constraint, `R${position + 1}`, functions, variables)
  );
  const name = file.field("name").optionalText();
  return {
    model: { name: name === NO_NAME ? "" : name, variables, constraints, objectives },
    notices: [],
  };
}

function readObjectives(
  objective: JsonPlace,
  functions: FunctionReader,
  variables: readonly VariableDraft[],
): Objective[] {
  const sense = objective.field("sense").text();
  if (sense === "feasibility") return objective.fail("the model has no objective");
  if (sense !== "min" && sense !== "max") return objective.field("sense").expected("min or max");
  const place = objective.field("function");
  const expressions = functions.read(place);
  if (expressions.length === 0) place.fail("the model has no objective");
  // The format has no names for objectives, but variables lend theirs.
  const names = new Set(functions.bareVariables(place)?.map((index) => variables[index].name));
  const lent = names.size === expressions.length ? [...names] : [];
  return expressions.map((expression, k) => ({
    name: lent[k] ?? `obj${k + 1}`,
    sense,
    expression,
  }));
}

/** Returns the constraint's rows. One on bare variables has none, and narrows their bounds. */
function readConstraint(
  constraint: JsonPlace,
  defaultName: string,
  functions: FunctionReader,
  variables: VariableDraft[],
): Constraint[] {
  const [place, set] = [constraint.field("function"), constraint.field("set")];
  const bare = functions.bareVariables(place);
  if (bare) {
    for (const [i, { lower, upper, integer }] of readSet(set, bare.length, "variable").entries()) {
      const variable = variables[bare[i]];
      variable.lower = Math.max(variable.lower, lower);
      variable.upper = Math.min(variable.upper, upper);
      variable.integer ||= integer ?? false;
    }
    return [];
  }
  const name = constraint.field("name").optionalText() || defaultName;
  const expressions = functions.read(place);
  return readSet(set, expressions.length, "row").map(({ lower, upper }, i) => ({
    name: expressions.length === 1 ? name : `${name}[${i + 1}]`,
    expression: expressions[i],
    lower,
    upper,
  }));
}
