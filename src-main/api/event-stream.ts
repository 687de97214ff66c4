import type { HostEvent } from "./views.ts";

/** Sends events to every window, one JSON object a line. */
export class EventStreams {
  readonly #streams = new Set<ReadableStreamDefaultController<Uint8Array>>();

  /** A new stream starts with the present state, so a window that reconnects misses nothing. */
  open(state: readonly HostEvent[]): ReadableStream<Uint8Array> {
    let stream: ReadableStreamDefaultController<Uint8Array>;
    return new ReadableStream({
      start: (controller) => {
        this.#streams.add(stream = controller);
        for (const event of state) controller.enqueue(encode(event));
      },
      cancel: () => void this.#streams.delete(stream),
    });
  }

  send(event: HostEvent): void {
    if (this.#streams.size === 0) return;
    const line = encode(event);
    for (const stream of this.#streams) stream.enqueue(line.slice());
  }

  close(): void {
    for (const stream of this.#streams) stream.close();
    this.#streams.clear();
  }
}

function encode(event: HostEvent): Uint8Array {
  return new TextEncoder().encode(`${JSON.stringify(event)}\n`);
}
