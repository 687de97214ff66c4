import { checkedAndNamed, type ModelFormat, type Reader, requireFormat } from "./format.ts";
import type { ModelData } from "./model-data.ts";
import type { Reading } from "./reading.ts";

const LOADERS: Record<ModelFormat, () => Promise<Reader>> = {
  mps: async () => (await import("./mps/read.ts")).readMps,
  lp: async () => (await import("./lp/read.ts")).readLp,
  vlp: async () => (await import("./vlp.ts")).readVlp,
  mof: async () => (await import("./mof/read.ts")).readMof,
  mathprog: async () => (await import("./mathprog/mod.ts")).readMathProg,
};

/** As `readModel`, but it loads only the reader that it needs, which is quicker for one file. */
export async function loadModel(
  text: string,
  fileName: string,
  data?: ModelData,
): Promise<Reading> {
  const read = await LOADERS[requireFormat(text, fileName, data)]();
  return checkedAndNamed(read(text, data), fileName);
}
