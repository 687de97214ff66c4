// The core's public face: read a model, compute its frontier, and ask about it.
export { readModel } from "./formats/read-model.ts";
export type { ModelData } from "./formats/model-data.ts";
export type { Reading } from "./formats/reading.ts";
export { decodeText } from "./formats/text.ts";
export type {
  Enclosure,
  Frontier,
  Outcome,
  Point,
  Region,
  Segment,
  Weights,
} from "./frontier/result.ts";
export type { Answer, Question } from "./frontier/answer.ts";
export { InputError } from "./input-error.ts";
export { METHODS } from "./methods/registry.ts";
export { type ModelSummary, summarize } from "./model/classify.ts";
export type { Constraint, Expression, Model, Objective, Sense, Variable } from "./model/model.ts";
export { ask } from "./queries/ask.ts";
export { Inquiry, type InquirySettings } from "./queries/inquiry.ts";
export { LOCAL_SOLVERS } from "./run/local-solvers.ts";
export { type Finding, type Progress, Run, type RunSettings } from "./run/run.ts";
export { solve } from "./run/solve.ts";
export { weigh } from "./run/weigh.ts";
