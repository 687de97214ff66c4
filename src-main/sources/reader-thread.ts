// Reads models for the host, which a large one would otherwise hold up for seconds.
import { Buffer } from "node:buffer";
import { InputError } from "../../src-core/input-error.ts";
import { lineToParent } from "../threads.ts";
import { readSource } from "./read-source.ts";
import { review } from "./review.ts";
import type { Attachment, Material } from "./source.ts";

const TASKS = { read: readSource, review };

export type ReaderTasks = typeof TASKS;
export type ReaderRequest = { id: number; task: keyof ReaderTasks; material: Material };
export type ReaderReply =
  & { id: number }
  & ({ result: unknown } | { refusal: string } | { fault: unknown });

let previous: readonly Attachment[] = [];

/** Parsed workbooks are cached by the identity of their bytes, which a message does not keep. */
function withKnownBytes(file: Attachment): Attachment {
  const known = previous.find(({ bytes }) => Buffer.compare(bytes, file.bytes) === 0);
  return known ? { ...file, bytes: known.bytes } : file;
}

async function reply({ id, task, material }: ReaderRequest): Promise<ReaderReply> {
  const files = previous = material.files.map(withKnownBytes);
  try {
    return { id, result: await TASKS[task]({ ...material, files }) };
  } catch (error) {
    return error instanceof InputError ? { id, refusal: error.message } : { id, fault: error };
  }
}

const parent = lineToParent<ReaderRequest, ReaderReply>();
parent.listen(async (request) => parent.post(await reply(request)));
