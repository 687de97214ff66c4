// The calls of the "What if" page.
import { z } from "zod";
import type { Lever } from "../../src-core/frontier/scenario.ts";
import type { RoutesOf } from "../api/feature.ts";
import type { ScenarioFrontier } from "../api/views.ts";
import { MOST_WORKERS } from "../runs/run-request.ts";
import type { Workspace } from "../workspace.ts";
import { LEVER } from "./schemas.ts";

const MOST_CHANGES = 200;
const MOST_LISTED = 200;

const id = z.int().positive();
const name = z.string().trim().min(1).max(200);
const search = z.object({
  method: z.string().optional(),
  workers: z.int().min(1).max(MOST_WORKERS).optional(),
  epsilon: z.object({ amount: z.number().positive(), relative: z.boolean() }).optional(),
  timeLimit: z.number().positive().optional(),
}).default({});

export const SCENARIO_REQUESTS = {
  /** The first of those whose names hold every word of the `query`. */
  listLevers: z.object({ revisionId: id, query: z.string().max(500).default("") }),
  /** Adds a scenario or replaces one, and starts to solve it. */
  saveScenario: z.object({
    scenarioId: id.optional(),
    name,
    revisionId: id,
    changes: z.array(LEVER).min(1).max(MOST_CHANGES),
    search,
  }),
  solveScenario: z.object({ scenarioId: id, search }),
  resumeScenario: z.object({ scenarioId: id, search }),
  stopScenario: z.object({ scenarioId: id }),
  renameScenario: z.object({ scenarioId: id, name }),
  removeScenario: z.object({ scenarioId: id }),
  getScenarioFrontier: z.object({ scenarioId: id }),
} as const;

export type ScenarioReplies = {
  listLevers: { levers: Lever[]; total: number; notice?: string };
  saveScenario: { scenarioId: number };
  getScenarioFrontier: ScenarioFrontier | null;
};

export function scenarioRoutes(
  workspace: Workspace,
): RoutesOf<typeof SCENARIO_REQUESTS, ScenarioReplies> {
  return {
    async listLevers({ revisionId, query }) {
      const { levers, notice } = await workspace.session.scenarios.levers(revisionId);
      const words = query.toLowerCase().split(/[\s_]+/);
      const found = levers.filter(({ name }) =>
        words.every((word) => name.toLowerCase().includes(word))
      );
      return { levers: found.slice(0, MOST_LISTED), total: found.length, notice };
    },
    saveScenario: async ({ search, ...draft }) => ({
      scenarioId: await workspace.session.scenarios.save(draft, search),
    }),
    solveScenario: ({ scenarioId, search }) =>
      workspace.session.scenarios.solve(scenarioId, search),
    resumeScenario: ({ scenarioId, search }) =>
      workspace.session.scenarios.resume(scenarioId, search),
    stopScenario: async ({ scenarioId }) => void await workspace.session.scenarios.stop(scenarioId),
    renameScenario: ({ scenarioId, name }) => workspace.session.scenarios.rename(scenarioId, name),
    removeScenario: ({ scenarioId }) => workspace.session.scenarios.remove(scenarioId),
    getScenarioFrontier: ({ scenarioId }) => workspace.session.scenarios.frontier(scenarioId),
  };
}
