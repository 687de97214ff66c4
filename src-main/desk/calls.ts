// The calls that keep the window's settings, and move through the history.
import { z } from "zod";
import type { RoutesOf } from "../api/feature.ts";
import type { Workspace } from "../workspace.ts";

const LONGEST_SETTING = 100_000;

const setting = z.json().refine(
  (value) => JSON.stringify(value).length <= LONGEST_SETTING,
  "too long",
);

export const DESK_REQUESTS = {
  /** Null removes a key. With a `step` it can be undone. A request for another `session` is dropped. */
  remember: z.object({
    session: z.int(),
    settings: z.record(z.string().regex(/^[a-zA-Z][\w.-]{0,63}$/), setting),
    step: z.object({ label: z.string().max(2000), topic: z.string().max(2000).optional() })
      .optional(),
  }),
  undo: z.object({ count: z.int().positive().default(1) }),
  redo: z.object({ count: z.int().positive().default(1) }),
} as const;

export function deskRoutes(workspace: Workspace): RoutesOf<typeof DESK_REQUESTS> {
  const move = (way: "undo" | "redo", count: number): void =>
    workspace.session.change(({ steps }) => {
      while (count-- > 0 && steps.move(way));
    });
  return {
    remember({ session: id, settings, step }) {
      if (!workspace.isOpen(id)) return;
      const { session } = workspace, { project } = session;
      const put = (): void => {
        for (const [key, value] of Object.entries(settings)) {
          project.settings.put(key, value === null ? null : JSON.stringify(value));
        }
      };
      project.write(() => step ? project.steps.take(step, put) : put());
      session.announceDesk();
    },
    undo: ({ count }) => move("undo", count),
    redo: ({ count }) => move("redo", count),
  };
}
