import { InputError, messageOf } from "../../src-core/input-error.ts";
import { QueueAddress, type QueueSetting } from "./address.ts";
import { connect } from "./connection.ts";
import { readRoster, refusalText } from "./roster.ts";

const PAUSE_MS = 100;

/**
 * So that a run which could get nowhere is not begun. Workers may take `waitMs` to appear.
 * @throws {InputError}
 */
export async function checkQueue(setting: QueueSetting, waitMs: number): Promise<void> {
  const address = new QueueAddress(setting), redis = await connect(address);
  const refuse = (cause: string): never => {
    throw new InputError(`the queue at ${address.label} ${cause}`);
  };
  // Here a command must fail, not wait, if the server goes away.
  redis.options.maxRetriesPerRequest = 0;
  try {
    for (let waited = 0;; waited += PAUSE_MS) {
      const roster = await readRoster(redis)
        .catch((error) => refuse(`cannot be used: ${address.censor(messageOf(error))}`));
      if (roster.workers > 0) return;
      if (waited >= waitMs) {
        const advice = `Start one with: frontier worker --queue ${address.label}`;
        refuse(`has no worker${refusalText(roster)}. ${advice}`);
      }
      await new Promise((resolve) => setTimeout(resolve, PAUSE_MS));
    }
  } finally {
    redis.disconnect();
  }
}
