import { WRITABLE_EXTENSIONS } from "../../../src-core/formats/write-model.ts";
import { InputError } from "../../../src-core/input-error.ts";
import { exportModel } from "../../exports.ts";
import { extensionOf } from "../../files/input.ts";
import { writeWhole } from "../../files/output.ts";
import { Arguments, UsageError } from "./arguments.ts";
import { outputPaths } from "./out-flag.ts";
import { SOURCE_FLAGS } from "./source-flag-names.ts";
import { loadInput } from "./source-flags.ts";
import { printJson, warn } from "./terminal.ts";

export async function convert(words: string[]): Promise<void> {
  const args = new Arguments(words, ["json"], ["out", ...SOURCE_FLAGS]);
  const paths = outputPaths(args, [...WRITABLE_EXTENSIONS, "mod"]);
  if (paths.length === 0) throw new UsageError("expected --out FILE");
  const { source } = await loadInput(args);
  const notices = [...source.notices];
  for (const path of paths) {
    if (extensionOf(path) !== "mod") notices.push(...await exportModel(source.model, path));
    else if (source.setup) writeWhole(path, source.text);
    else throw new InputError(`${path}: only a model made from a table can be written as .mod`);
  }
  for (const notice of notices) await warn(`Note: ${notice}`);
  if (args.has("json")) await printJson({ files: paths, notices });
}
