import type { Answer, Question, Sounding } from "../../src-core/frontier/answer.ts";
import type { LinearExpression, Model } from "../../src-core/model/model.ts";
import { Inquiry, type InquirySettings } from "../../src-core/queries/inquiry.ts";
import type { Solvers } from "../../src-core/run/engine.ts";

export type InquiryRequest = Omit<InquirySettings, keyof Solvers>;

/** A change is passed on after this time, and with none the clock is, after the second. */
const SOUNDING_MS = { changed: 30, idle: 250 };

/** Conducts an inquiry on the calling thread, and tells how it stands. */
export function startInquiry(
  model: Model,
  question: Question<LinearExpression>,
  settings: InquirySettings,
  onSounding: (sounding: Sounding) => void,
): { inquiry: Inquiry; answer: Promise<Answer> } {
  let toldAt = performance.now(), isChanged = false;
  const inquiry = new Inquiry(model, question, settings, () => isChanged = true);
  const timer = setInterval(() => {
    if (!isChanged && performance.now() - toldAt < SOUNDING_MS.idle) return;
    [toldAt, isChanged] = [performance.now(), false];
    onSounding(inquiry.sounding());
  }, SOUNDING_MS.changed);
  return { inquiry, answer: inquiry.execute().finally(() => clearInterval(timer)) };
}
