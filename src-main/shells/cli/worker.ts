import { QueueAddress } from "../../queue/address.ts";
import { VERSION } from "../../queue/protocol.ts";
import { QueueWorker } from "../../queue/queue-worker.ts";
import { Arguments, UsageError } from "./arguments.ts";
import { readWorkers } from "./solve.ts";
import { count, onInterrupt, warn } from "./terminal.ts";

/** Solves for the runs on a queue until it is interrupted. */
export async function worker(words: string[]): Promise<void> {
  const args = new Arguments(words, [], ["queue", "workers"]), url = args.text("queue");
  if (url === undefined) throw new UsageError("expected --queue redis://HOST:PORT");
  args.words(0);
  const address = new QueueAddress({ url }), threads = readWorkers(args);
  const worker = await QueueWorker.start(address, threads, warn);
  const interrupted = new Promise<void>((resolve) => onInterrupt(resolve));
  await warn(`Ready: ${count(threads, "thread")} for ${address.label}, version ${VERSION}.`);
  await interrupted;
  await worker.leave();
}
