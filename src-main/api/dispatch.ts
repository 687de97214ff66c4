import { Buffer } from "node:buffer";
import { z } from "zod";
import { LARGEST_MODEL_BYTES } from "../../src-core/formats/format.ts";
import { InputError, messageOf } from "../../src-core/input-error.ts";
import { type Call, type RequestOf, REQUESTS, type Routes } from "./contract.ts";

/** The largest upload in base 64, with room to spare for its name. */
const LARGEST_BODY = 1.5 * LARGEST_MODEL_BYTES;

class TooLargeError extends InputError {
  constructor() {
    super(`the request is too large: the limit is ${LARGEST_BODY / 2 ** 20} MB`);
  }
}

/** Answers one call: 200 with `{ reply }`, or 400, 404, 413 or 500 with `{ error }`. */
export async function dispatch(routes: Routes, name: string, request: Request): Promise<Response> {
  if (!isCall(name)) return Response.json({ error: "there is no such call" }, { status: 404 });
  try {
    return Response.json({ reply: await invoke(routes, name, await readJson(request)) });
  } catch (error) {
    if (!(error instanceof InputError)) console.error(error);
    const status = error instanceof TooLargeError ? 413 : error instanceof InputError ? 400 : 500;
    return Response.json({ error: messageOf(error) }, { status });
  }
}

function isCall(name: string): name is Call {
  return Object.hasOwn(REQUESTS, name);
}

function invoke<Name extends Call>(routes: Routes, name: Name, body: unknown): unknown {
  const { data, error } = REQUESTS[name].safeParse(body);
  if (error) throw new InputError(z.prettifyError(error));
  return routes[name](data as RequestOf<Name>);
}

async function readJson({ body, headers }: Request): Promise<unknown> {
  if (Number(headers.get("content-length")) > LARGEST_BODY) throw new TooLargeError();
  const chunks: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of body ?? []) {
    size += chunk.length;
    if (size > LARGEST_BODY) throw new TooLargeError();
    chunks.push(chunk);
  }
  try {
    return JSON.parse(Buffer.concat(chunks).toString());
  } catch {
    throw new InputError("expected a JSON body");
  }
}
