import type { EnclosureMethod } from "../method.ts";
import type { OptionValues } from "../options.ts";
import type { EnclosureSearch } from "./search.ts";

type Work = { run(): Promise<void> };

/** A method is run again if a relative epsilon has shrunk. This lets it go on where it ended. */
export function resumable(
  begin: (search: EnclosureSearch, options: OptionValues) => Work,
): EnclosureMethod["run"] {
  const begun = new WeakMap<EnclosureSearch, Work>();
  return (search, options) => {
    if (!begun.has(search)) begun.set(search, begin(search, options));
    return begun.get(search)!.run();
  };
}
