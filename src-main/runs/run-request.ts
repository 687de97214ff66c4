import type { MethodRequest } from "../../src-core/methods/registry.ts";
import type { QueueSetting } from "../queue/address.ts";

export const MOST_WORKERS = 256;

export type RunRequest = MethodRequest & {
  workers?: number;
  timeLimit?: number;
  /** It may hold a password, so it is never stored or shown. */
  queue?: QueueSetting;
};
