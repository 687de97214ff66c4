import { describeRange, type OptionSpecs } from "../../../src-core/methods/options.ts";
import { COMMON_OPTIONS, METHODS } from "../../../src-core/methods/registry.ts";
import { Arguments } from "./arguments.ts";
import { print, printJson } from "./terminal.ts";

export async function methods(words: string[]): Promise<void> {
  const args = new Arguments(words, ["json"]);
  args.words(0);
  if (args.has("json")) {
    return await printJson({
      methods: METHODS.map(({ name, summary, scope, options }) => (
        { name, summary, scope, options: { ...options, ...COMMON_OPTIONS } }
      )),
    });
  }
  const sections = METHODS.map(({ name, summary, scope, options }) =>
    [name, `  ${summary}`, `  For: ${scope}`, ...optionLines(options)].join("\n")
  );
  await print(
    [...sections, ["Every method", ...optionLines(COMMON_OPTIONS)].join("\n")].join("\n\n"),
  );
}

function optionLines(options: OptionSpecs): string[] {
  return Object.entries(options).map(([key, spec]) =>
    `  --option ${key}=${describeRange(spec)} (default ${spec.default})\n      ${spec.help}`
  );
}
