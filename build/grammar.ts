// Generates the MathProg parser from its grammar. The result is committed, so that the source runs
// without a build.
import { buildParserFile } from "@lezer/generator";
import { readFileSync, writeFileSync } from "node:fs";

export const SYNTAX_FOLDER: URL = new URL("../src-core/formats/mathprog/syntax/", import.meta.url);

/** The text of each generated file, by its name. */
export function generateParser(): Record<string, string> {
  const fileName = "mathprog.grammar";
  const { parser, terms } = buildParserFile(
    readFileSync(new URL(fileName, SYNTAX_FOLDER), "utf8"),
    {
      fileName,
      typeScript: true,
      warn(message: string): never {
        throw new Error(message);
      },
    },
  );
  const header = `// deno-fmt-ignore-file\n// Made from ${fileName} by build/grammar.ts.\n`;
  return { "parser.ts": header + parser, "terms.ts": header + terms };
}

if (import.meta.main) {
  for (const [name, text] of Object.entries(generateParser())) {
    writeFileSync(new URL(name, SYNTAX_FOLDER), text);
  }
}
