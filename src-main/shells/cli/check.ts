import { describeModel } from "../../model-view.ts";
import { Arguments } from "./arguments.ts";
import { SOURCE_FLAGS } from "./source-flag-names.ts";
import { loadInput } from "./source-flags.ts";
import { print, printJson } from "./terminal.ts";

export async function check(words: string[]): Promise<void> {
  const args = new Arguments(words, ["json"], SOURCE_FLAGS);
  const { source } = await loadInput(args);
  const { summary, notices, methods, refusal } = describeModel(source);
  const method = refusal === undefined ? methods[0] : null;
  if (args.has("json")) {
    return await printJson({ ...summary, method, refusal, notices });
  }
  const kinds = Object.entries(summary.variables).filter(([, amount]) => amount > 0);
  await print([
    `Model:        ${summary.name}`,
    `Class:        ${summary.class}`,
    `Objectives:   ${summary.objectives.map(({ name, sense }) => `${name} (${sense})`).join(", ")}`,
    `Variables:    ${kinds.map(([kind, amount]) => `${amount} ${kind}`).join(", ")}`,
    `Constraints:  ${summary.constraints}, with ${summary.nonzeros} nonzeros`,
    `Method:       ${method ?? `none; ${refusal}`}`,
    ...notices.map((notice) => `Note:         ${notice}`),
  ].join("\n"));
}
