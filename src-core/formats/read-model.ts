import { checkedAndNamed, type ModelFormat, type Reader, requireFormat } from "./format.ts";
import { readLp } from "./lp/read.ts";
import { readMathProg } from "./mathprog/mod.ts";
import type { ModelData } from "./model-data.ts";
import { readMof } from "./mof/read.ts";
import { readMps } from "./mps/read.ts";
import type { Reading } from "./reading.ts";
import { readVlp } from "./vlp.ts";

const READERS: Record<ModelFormat, Reader> = {
  mps: readMps,
  lp: readLp,
  vlp: readVlp,
  mof: readMof,
  mathprog: readMathProg,
};

export function readModel(text: string, fileName: string, data?: ModelData): Reading {
  return checkedAndNamed(READERS[requireFormat(text, fileName, data)](text, data), fileName);
}
