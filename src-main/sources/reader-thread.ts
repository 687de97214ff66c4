// Reads models for the host, which a large one would otherwise hold up for seconds.
import { Buffer } from "node:buffer";
import type { Lever } from "../../src-core/frontier/scenario.ts";
import { type CallReply, replyTo } from "../calls.ts";
import { leversOf } from "../scenarios/levers.ts";
import { vary } from "../scenarios/vary.ts";
import { lineToParent } from "../threads.ts";
import { readSource } from "./read-source.ts";
import { review } from "./review.ts";
import type { Attachment, Material, Source } from "./source.ts";

const TASKS = {
  read: (material: Material) => readSource(material),
  review,
  levers: leversOf,
  vary,
};

export type ReaderTasks = typeof TASKS;
export type ReaderRequest = {
  id: number;
  task: keyof ReaderTasks;
  material: Material | Source;
  changes?: Lever[];
};

let previous: readonly Attachment[] = [];

/** Parsed workbooks are cached by the identity of their bytes, which a message does not keep. */
function withKnownBytes(file: Attachment): Attachment {
  const known = previous.find(({ bytes }) => Buffer.compare(bytes, file.bytes) === 0);
  return known ? { ...file, bytes: known.bytes } : file;
}

const parent = lineToParent<ReaderRequest, CallReply>();
parent.listen(async ({ id, task, material, changes = [] }) => {
  const files = previous = material.files.map(withKnownBytes);
  parent.post(await replyTo(id, TASKS[task]({ ...material, files } as Source, changes)));
});
