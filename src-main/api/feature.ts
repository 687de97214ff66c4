import type { z } from "zod";

/** The handlers of some calls, given their requests' schemas and the replies of those that have one. */
export type RoutesOf<Requests extends Record<string, z.ZodType>, Replies = unknown> = {
  [Name in keyof Requests]: (
    request: z.output<Requests[Name]>,
  ) => Name extends keyof Replies ? Replies[Name] | Promise<Replies[Name]> : void | Promise<void>;
};
