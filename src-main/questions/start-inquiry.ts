import type { Answer, Question, Sounding, TraceStep } from "../../src-core/frontier/answer.ts";
import type { LinearExpression, Model } from "../../src-core/model/model.ts";
import { Inquiry, type InquirySettings } from "../../src-core/queries/inquiry.ts";

export type Answered = { answer: Answer; trace: TraceStep[] };

const SOUNDING_MS = 100;
/** A longer trace loses every other step. */
const MOST_STEPS = 400;

/** Conducts an inquiry on the calling thread, and tells how it stands. @throws {InputError} */
export function startInquiry(
  model: Model,
  question: Question<LinearExpression>,
  settings: InquirySettings,
  onSounding: (sounding: Sounding, trace: TraceStep[]) => void,
): { inquiry: Inquiry; answered: Promise<Answered> } {
  let trace: TraceStep[] = [];
  const inquiry: Inquiry = new Inquiry(model, question, settings, () => {
    if (question.kind !== "optimize") return;
    const { seconds, value, bound } = inquiry.sounding();
    if (trace.at(-1)?.seconds === seconds) trace.pop();
    if (trace.length === MOST_STEPS) trace = trace.filter((_, i) => i % 2 === 0);
    trace.push({ seconds, value, bound });
  });
  const timer = setInterval(() => onSounding(inquiry.sounding(), trace), SOUNDING_MS);
  const answered = inquiry.execute().finally(() => clearInterval(timer))
    // What a solver that contradicted itself had shown is withdrawn.
    .then((answer) => ({ answer, trace: answer.value === null ? [] : trace }));
  return { inquiry, answered };
}
