// Where a queue is. Only `label` and `censor`ed text may be shown or stored.
import process from "node:process";
import { InputError } from "../../src-core/input-error.ts";

export const PASSWORD_VARIABLE = "FRONTIER_QUEUE_PASSWORD";
const REDIS_PORT = 6379;

/** As the user gives it. A password in the URL comes first, and the environment's last. */
export type QueueSetting = { url: string; password?: string };

export class QueueAddress {
  readonly label: string;
  readonly #url: URL;
  readonly #username: string;
  readonly #password: string;

  /** @throws {InputError} which does not quote the URL, since its password could be anywhere. */
  constructor({ url: text, password }: QueueSetting) {
    const url = URL.parse(text.trim());
    const isPlain = url && /^rediss?:$/.test(url.protocol) && url.hostname !== "" &&
      /^(\/\d{0,4})?$/.test(url.pathname) && url.search === "" && url.hash === "";
    if (!isPlain) {
      throw new InputError(
        "the queue's address should be redis://HOST:PORT, or rediss:// for TLS, and may end in " +
          "/DATABASE; in a password within it, write / ? # as %2F %3F %23",
      );
    }
    this.#url = url;
    this.#username = decoded(url.username);
    this.#password = decoded(url.password) || password || process.env[PASSWORD_VARIABLE] || "";
    this.label = `${url.protocol}//${url.host}${url.pathname.replace(/^\/$/, "")}`;
  }

  get hasPassword(): boolean {
    return this.#password !== "";
  }

  /** For ioredis. */
  options(): {
    host: string;
    port: number;
    db: number;
    username?: string;
    password?: string;
    tls?: { servername?: string };
  } {
    const { protocol, hostname, port, pathname } = this.#url;
    const host = hostname.replace(/^\[|\]$/g, ""), isName = /^[^:]*[a-z][^:]*$/i.test(host);
    return {
      host,
      port: Number(port || REDIS_PORT),
      db: Number(pathname.slice(1)),
      username: this.#username || undefined,
      password: this.#password || undefined,
      tls: protocol === "rediss:" ? { servername: isName ? host : undefined } : undefined,
    };
  }

  /** A server may quote a command that it does not know, password and all. */
  censor(text: string): string {
    const short = text.replace(/,? with args beginning with.*/s, "");
    return this.hasPassword ? short.replaceAll(this.#password, "…") : short;
  }
}

/** A lone percent sign stands for itself. */
function decoded(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}
