import { describeRange, type OptionSpecs } from "../../../src-core/methods/options.ts";
import { COMMON_OPTIONS } from "../../../src-core/methods/common-options.ts";
import { METHODS } from "../../../src-core/methods/registry.ts";
import { STEERING_OPTIONS } from "../../../src-core/queries/inquiry.ts";
import { OPTIMISERS } from "../../../src-core/queries/optimum/registry.ts";
import { Arguments } from "./arguments.ts";
import { print, printJson } from "./terminal.ts";

type Described = { name: string; summary: string; scope: string; options: OptionSpecs };

export async function methods(words: string[]): Promise<void> {
  const args = new Arguments(words, ["json"]);
  args.words(0);
  if (args.has("json")) {
    const listed = ({ name, summary, scope, options }: Described): Described => (
      { name, summary, scope, options: { ...options, ...COMMON_OPTIONS } }
    );
    return await printJson({
      methods: METHODS.map(listed),
      optimizeMethods: OPTIMISERS.map(listed),
    });
  }
  const section = (suffix: string) => ({ name, summary, scope, options }: Described): string[] => [
    name + suffix,
    `  ${summary}`,
    `  For: ${scope}`,
    ...optionLines(options),
  ];
  const sections = [
    ...METHODS.map(section("")),
    ...OPTIMISERS.map(section(" (frontier optimize)")),
    ["frontier prefer", ...optionLines(STEERING_OPTIONS)],
    ["Every method", ...optionLines(COMMON_OPTIONS)],
  ];
  await print(sections.map((lines) => lines.join("\n")).join("\n\n"));
}

function optionLines(options: OptionSpecs): string[] {
  return Object.entries(options).map(([key, spec]) =>
    `  --option ${key}=${describeRange(spec)} (default ${spec.default})\n      ${spec.help}`
  );
}
