// An expression in a model's own language, as one more objective of its text.
import { InputError } from "../../input-error.ts";
import type { LinearExpression, Model } from "../../model/model.ts";
import { parseStatements } from "./parse.ts";
import { Source } from "./source.ts";

const AFTER_THE_MODEL = ["Solve", "DataSection", "EndStatement"];
const STRING_OR_WORD = /"[^"]*"|'[^']*'|[\p{L}\p{N}_]+/gu;

/** The language cannot refer to an objective, so a variable stands in for each one that is named. */
export function withQuestion(
  text: string,
  expression: string,
  { objectives }: Model,
): { text: string; standIns: Map<string, LinearExpression> } {
  if (expression.replace(STRING_OR_WORD, "").includes(";")) {
    throw new InputError('the expression: expected one expression, found ";"');
  }
  let own = "question";
  while (text.includes(own)) own += "_";
  const standIns = new Map<string, LinearExpression>();
  const body = expression.replace(STRING_OR_WORD, (word) => {
    const objective = objectives.find(({ name }) => name === word)?.expression;
    if (objective?.kind !== "linear") return word;
    standIns.set(`${own}_${word}`, objective);
    return `${own}_${word}`;
  });
  const statement = `\n${
    [...standIns.keys()].map((name) => `var ${name};`).join("")
  }\nminimize ${own}: ${body}\n;\n`;
  const at =
    parseStatements(new Source(text)).find(({ kind }) => AFTER_THE_MODEL.includes(kind))?.from ??
      text.length;
  return { text: text.slice(0, at) + statement + text.slice(at), standIns };
}
