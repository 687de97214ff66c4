import type { MethodRequest } from "../../src-core/methods/registry.ts";

export const MOST_WORKERS = 256;

export type RunRequest = MethodRequest & { workers?: number; timeLimit?: number };
