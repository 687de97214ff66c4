import type { Call, ReplyOf, RequestOf } from "../../src-main/api/contract.ts";
import type { HostEvent } from "../../src-main/api/views.ts";

const RECONNECT_MS = 1000;

/** Rejects with the host's own message. */
export async function call<Name extends Call>(
  name: Name,
  request: RequestOf<Name>,
  { keepalive }: Pick<RequestInit, "keepalive"> = {},
): Promise<ReplyOf<Name>> {
  const body = JSON.stringify(request);
  const response = await fetch(`api/${name}`, { method: "POST", body, keepalive })
    .catch(() => {
      throw new Error("Frontier Studio is no longer running, so that was not done.");
    });
  const { reply, error } = await response.json();
  if (!response.ok) throw new Error(error);
  return reply;
}

/** Follows the host's events for the life of the page. */
export async function listen(
  onEvent: (event: HostEvent) => void,
  onLost: () => void,
): Promise<never> {
  while (true) {
    await readEvents(onEvent).catch(() => {});
    onLost();
    await new Promise((resolve) => setTimeout(resolve, RECONNECT_MS));
  }
}

async function readEvents(onEvent: (event: HostEvent) => void): Promise<void> {
  const { ok, body } = await fetch("api/events");
  if (!ok || !body) return;
  const reader = body.pipeThrough(new TextDecoderStream()).getReader();
  let rest = "";
  for (let chunk = await reader.read(); !chunk.done; chunk = await reader.read()) {
    // Only the new chunk is searched: one line may be many megabytes.
    const lines = chunk.value.split("\n");
    lines[0] = rest + lines[0];
    rest = lines.pop() ?? "";
    for (const line of lines) onEvent(JSON.parse(line));
  }
}
