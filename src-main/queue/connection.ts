import { Redis } from "ioredis";
import { InputError, messageOf } from "../../src-core/input-error.ts";
import { PASSWORD_VARIABLE, type QueueAddress } from "./address.ts";

const CONNECT_MS = 5000;
const RECONNECT_MS = 300;
/** A line that is silent for this long is cut and made anew. Every blocking read is shorter. */
const SILENCE_MS = 30_000;

/**
 * Once it stands, a connection is remade whenever it breaks, and commands wait for that.
 * @throws {InputError} if the first attempt fails.
 */
export async function connect(address: QueueAddress): Promise<Redis> {
  const redis = new Redis({
    ...address.options(),
    lazyConnect: true,
    maxRetriesPerRequest: null,
    retryStrategy: () => RECONNECT_MS,
    socketTimeout: SILENCE_MS,
    keepAlive: SILENCE_MS,
    disconnectTimeout: 0,
  });
  const failure = Promise.withResolvers<never>();
  redis.on("error", failure.reject);
  const timer = setTimeout(() => failure.reject(new Error("no answer")), CONNECT_MS);
  try {
    await Promise.race([failure.promise, redis.connect().then(() => redis.ping())]);
    return redis;
  } catch (error) {
    redis.disconnect();
    throw new InputError(explain(address, address.censor(messageOf(error))));
  } finally {
    clearTimeout(timer);
  }
}

function explain({ label, hasPassword }: QueueAddress, cause: string): string {
  if (/WRONGPASS|NOAUTH|invalid password/.test(cause)) {
    return hasPassword
      ? `the queue at ${label} refused the password`
      : `the queue at ${label} needs a password: give it under Advanced, or in ${PASSWORD_VARIABLE}`;
  }
  const reason = /ECONNREFUSED/.test(cause) || cause === ""
    ? "no Redis server is listening there"
    : /ENOTFOUND|EAI_AGAIN/.test(cause)
    ? "no machine has that name"
    : cause;
  return `the queue at ${label} cannot be reached: ${reason}`;
}
