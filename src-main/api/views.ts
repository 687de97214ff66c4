// What the host tells a window.
import type { Answer, Question, Sounding, TraceStep } from "../../src-core/frontier/answer.ts";
import type { Enclosure, Outcome, Region, Resumption } from "../../src-core/frontier/result.ts";
import type { Change, PlanVerdict } from "../../src-core/frontier/scenario.ts";
import type { Goal, ModelSummary } from "../../src-core/model/classify.ts";
import type { Progress } from "../runs/pooled-run.ts";
import type { TablePreview } from "../../src-core/tables/preview.ts";
import type { TableSetup } from "../../src-core/tables/setup.ts";

export type { Progress };

/** A point without its solution, which is fetched when someone looks at it. */
export type PointView = { key: number; values: number[]; proven: boolean };

/** A segment without its solutions. `from` is the better on the first goal. */
export type SegmentView = {
  key: number;
  from: { values: number[]; open: boolean };
  to: { values: number[]; open: boolean };
  proven: boolean;
  /** A hash of its integer decisions. */
  slice: number;
};

/** An enclosure with only the numbers of its corners, which may be hundreds of thousands. */
export type EnclosureSummary = Omit<Enclosure, "optimistic" | "pessimistic"> & {
  corners: { optimistic: number; pessimistic: number };
};

/** With an enclosure, it also lacks the method's `details`. */
export type OutcomeView = Omit<Outcome, "enclosure"> & { enclosure?: EnclosureSummary };

export type RunView = {
  id: number;
  revisionId: number;
  method: string;
  startedAt: string;
  goals: Goal[];
  pointCount: number;
  segmentCount: number;
  /** Null while it runs. */
  outcome: OutcomeView | null;
  /** While it runs: whether it works on an enclosure, and the values to which it is confined. */
  aim?: { encloses: boolean; box?: Region; resumed?: Resumption };
};

export type PickView = PointView & { id: number; runId: number; name: string; note: string };

/** The setting `choice`. */
export type FinalChoice = { pickId: number; reason: string };

export type StepView = { id: number; madeAt: string; label: string; undone: boolean };

/** An entry of the history. Its question lacks any plan or solution; `values` are the answer's. */
export type QuestionView = Pick<Answer, "status" | "value"> & {
  id: number;
  revisionId: number;
  askedAt: string;
  question: Question;
  values?: number[];
};

/** `variables` are the decisions of the model that was asked, all at zero. */
export type AnswerView = {
  revisionId: number;
  question: Question;
  answer: Answer;
  trace: TraceStep[];
  variables: Decision[];
  /** For a nonlinear model: the share of each goal's range to which the answer is proven. */
  precision?: number;
};

/** The question that is being answered. */
export type InquiryView = { question: Question; sounding: Sounding; trace: TraceStep[] };

export type ScenarioView = {
  id: number;
  name: string;
  baseRevisionId: number;
  changes: Change[];
  run?: RunView;
  /** By pick. */
  verdicts: Record<number, PlanVerdict>;
  isChecking: boolean;
  /** Changes whenever its frontier does. */
  stamp: number;
};

export type ScenarioFrontier = {
  run: RunView;
  points: PointView[];
  segments: SegmentView[];
  enclosure?: Enclosure;
};

/** An expression to optimise, for a menu. */
export type Suggestion = { label: string; text: string };

export type ModelView = {
  fileName: string;
  origin: "table" | "mathprog" | "file";
  dataFiles: string[];
  summary: ModelSummary;
  notices: string[];
  /** The methods that fit, the default first. */
  methods: string[];
  /** Those of them that give an enclosure. */
  enclosing: string[];
  /** Why none fits. */
  refusal?: string;
};

export type ProjectView = {
  /** Changes when another project is opened, not when this one is saved. */
  session: number;
  name: string;
  /** Null until the user has chosen where to keep it. */
  path: string | null;
  /** Why it cannot be changed, if it cannot. */
  readOnly?: string;
  /** Where its file was kept as it was, if opening has upgraded it. */
  backup?: string;
  revisionId: number;
  model: ModelView;
  runs: RunView[];
  shownRunId: number | null;
  picks: PickView[];
  questions: QuestionView[];
};

/** A model that is being written or set up, and is not yet part of a project. */
export type WorksheetView = {
  /** Changes when the host, not the window, has changed the worksheet. */
  version: number;
  /** Whether it will revise the open project, or start another. */
  revises: boolean;
  changed: boolean;
  fileName: string;
  /** A table has a set-up; any other model has a text and data files. */
  setup?: TableSetup;
  text: string;
  isMathProg: boolean;
  files: string[];
};

export type Problem = {
  message: string;
  /** If it lies in the worksheet's own text. `from` and `to` count characters. */
  place?: { line: number; reason: string; from?: number; to?: number };
};

export type Review = { model?: ModelView; problem?: Problem; table?: TablePreview };

export type Decision = {
  name: string;
  /** For a segment, at its `from` end. */
  value: number;
  /** At a segment's `to` end, if it differs there. */
  endValue?: number;
  integer: boolean;
  binary: boolean;
  unit?: string;
};

export type RecentProject = { path: string; name: string; draft: boolean; openedAt: string };

/** A draft that was open when the app ended, or edits to a text or a set-up that were not applied. */
export type UnsavedWork = {
  kind: "project" | "text" | "set-up";
  path: string;
  name: string;
  changedAt: string;
};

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
  dataExtensions: string[];
  largestUpload: number;
};

export type MenuCommand =
  | "open"
  | "save"
  | "save-as"
  | "close"
  | "edit"
  | "export"
  | "report"
  | "undo"
  | "redo"
  | "solve"
  | "stop";

export type HostEvent =
  | { type: "environment"; environment: Environment }
  | { type: "project"; project: ProjectView | null }
  | { type: "desk"; settings: Record<string, unknown>; steps: StepView[] }
  | { type: "worksheet"; worksheet: WorksheetView | null }
  /** Changes to the shown run's points and segments, which share their keys; with `replace`, all. */
  | {
    type: "points";
    replace: boolean;
    changed: PointView[];
    segments: SegmentView[];
    removed: number[];
    /** Whole each time, and stored together with these points. */
    enclosure?: Enclosure;
  }
  /** Without its enclosure. */
  | { type: "progress"; progress: Progress }
  | { type: "inquiry"; inquiry: InquiryView | null }
  | { type: "scenarios"; scenarios: ScenarioView[] }
  | { type: "failure"; message: string }
  | { type: "menu"; command: MenuCommand };
