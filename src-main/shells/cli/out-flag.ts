import { quote } from "../../../src-core/input-error.ts";
import { extensionOf } from "../../files/input.ts";
import { checkWritable } from "../../files/output.ts";
import { type Arguments, UsageError } from "./arguments.ts";

/** The files that `--out` names, checked before any work is done for them. */
export function outputPaths(args: Arguments, extensions: readonly string[]): string[] {
  const inputs = [...args.words(1), ...args.all("data"), ...args.all("save")];
  for (const path of args.all("out")) {
    if (!extensions.includes(extensionOf(path))) {
      const known = extensions.map((name) => `.${name}`).join(", ");
      throw new UsageError(
        `--out: expected a name that ends in one of ${known}, found ${quote(path)}`,
      );
    }
    checkWritable(path, inputs);
  }
  return args.all("out");
}
