// What the host tells a window.
import type { Outcome } from "../../src-core/frontier/result.ts";
import type { Goal, ModelSummary } from "../../src-core/model/classify.ts";
import type { Progress } from "../../src-core/run/run.ts";

export type { Progress };

/** A point without its solution, which is fetched when someone looks at it. */
export type PointView = { key: number; values: number[]; proven: boolean };

export type RunView = {
  id: number;
  revisionId: number;
  method: string;
  startedAt: string;
  goals: Goal[];
  pointCount: number;
  /** Null while it runs. */
  outcome: Outcome | null;
};

export type PickView = PointView & { id: number; runId: number; note: string };

export type ModelView = {
  fileName: string;
  summary: ModelSummary;
  notices: string[];
  /** The methods that fit, the default first. */
  methods: string[];
  /** Why none fits. */
  refusal?: string;
};

export type ProjectView = {
  /** Changes when another project is opened, not when this one is saved. */
  session: number;
  name: string;
  /** Null until the user has chosen where to keep it. */
  path: string | null;
  revisionId: number;
  model: ModelView;
  runs: RunView[];
  shownRunId: number | null;
  picks: PickView[];
};

export type Decision = { name: string; value: number; binary: boolean };

export type RecentProject = { path: string; name: string; draft: boolean; openedAt: string };

export type Example = { id: string; title: string; description: string; goals: string[] };

export type Folder = {
  path: string;
  parent: string | null;
  entries: { name: string; path: string; isFolder: boolean }[];
};

export type Environment = {
  /** Whether the shell has file dialogs and menus of its own. */
  native: boolean;
  cores: number;
  extensions: string[];
  largestUpload: number;
};

export type MenuCommand = "open" | "save" | "save-as" | "close" | "solve" | "stop";

export type HostEvent =
  | { type: "environment"; environment: Environment }
  | { type: "project"; project: ProjectView | null }
  /** Changes to the shown run's points; with `replace`, all of them. */
  | { type: "points"; replace: boolean; changed: PointView[]; removed: number[] }
  | { type: "progress"; progress: Progress }
  | { type: "failure"; message: string }
  | { type: "menu"; command: MenuCommand };
