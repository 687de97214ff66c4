// What an answer marks on the plot.
import type { Point } from "../../src-core/frontier/result.ts";
import type { AnswerView } from "../../src-main/api/views.ts";

/** A line leads from the reference to the answer. */
export type Flag = { role: "answer" | "reference"; values: number[]; label: string };

export function flagsOf({ question, answer }: AnswerView, point: Point | undefined): Flag[] {
  const reference = (values: (number | null)[] | undefined, label: string): Flag[] =>
    values && `${values}` !== `${point?.values}`
      ? [{
        role: "reference",
        values: values.map((value, k) => value ?? point?.values[k] ?? NaN),
        label,
      }]
      : [];
  const own: Flag[] = point ? [{ role: "answer", values: point.values, label: "Answer" }] : [];
  switch (question.kind) {
    case "prefer":
      return [...reference(point && question.targets, "Your targets"), ...own];
    case "classify":
      return [...reference(answer.start, "Start"), ...own];
    case "plan":
      return [...reference(answer.start, "Your plan"), ...own];
    case "nadir":
      return [...reference(answer.extent?.nadir, "Worst values"), ...own];
    default:
      return own;
  }
}
