import type { Answer, Question } from "../frontier/answer.ts";
import type { LinearExpression, Model } from "../model/model.ts";
import { readExpression } from "../formats/expression.ts";
import { LOCAL_SOLVERS } from "../run/local-solvers.ts";
import { Inquiry, type InquirySettings } from "./inquiry.ts";

/** Answers a question in one call; by default on the calling thread. `Inquiry` streams instead. */
export async function ask(
  model: Model,
  question: Question<string | LinearExpression>,
  settings: Partial<InquirySettings> = {},
): Promise<Answer> {
  const read = (expression: string | LinearExpression): LinearExpression =>
    typeof expression === "string" ? readExpression(expression, model) : expression;
  const posed = question.kind === "optimize"
    ? { ...question, expression: read(question.expression) }
    : question;
  return await new Inquiry(model, posed, { ...LOCAL_SOLVERS, ...settings }).execute();
}
