// Every call that a window can make: `POST api/<name>` with a JSON body.
import { z } from "zod";
import { DESK_REQUESTS } from "../desk/calls.ts";
import { FILTER_REQUESTS, type FilterReplies } from "../filters/calls.ts";
import { PICTURE_REQUESTS, type PictureReplies } from "../pictures/calls.ts";
import { REGION } from "../project/columns.ts";
import { QUESTION } from "../questions/schemas.ts";
import { REPORT_REQUESTS, type ReportReplies } from "../report/calls.ts";
import { MOST_WORKERS } from "../runs/run-request.ts";
import { SCENARIO_REQUESTS, type ScenarioReplies } from "../scenarios/calls.ts";
import { TABLE_SETUP } from "../sources/setup-schema.ts";
import type {
  AnswerView,
  Decision,
  Example,
  Folder,
  RecentProject,
  Review,
  Suggestion,
  UnsavedWork,
} from "./views.ts";

export const LONGEST_NOTE = 10_000;

const nothing = z.object({});
const id = z.int().nonnegative();
const path = z.string().min(1).max(4096).regex(/^[^\0]*$/);
const note = z.string().max(LONGEST_NOTE);
const incoming = z.union([z.object({ path }), z.object({ name: path, base64: z.string() })]);
const share = z.number().min(0).max(1).optional();
const files = z.array(incoming).min(1).max(100);
const exportFormat = z.enum(["xlsx", "csv", "json", "lp", "mps"]);
const workers = z.int().min(1).max(MOST_WORKERS).optional();
const timeLimit = z.number().positive().optional();
const queue = z.object({ url: z.string().max(2000), password: z.string().max(2000).optional() })
  .optional();
const edits = z.object({ text: z.string().optional(), setup: TABLE_SETUP.optional() });

/** A file by its place, or, from a browser that does not tell that, by its content. */
export type Incoming = z.infer<typeof incoming>;
export type ExportFormat = z.infer<typeof exportFormat>;

export const REQUESTS = {
  listStart: nothing,
  listFolder: z.object({ path: path.optional() }),
  chooseFile: z.object({
    purpose: z.enum(["open", "data", "save", "html", "png", ...exportFormat.options]),
  }),
  openPath: z.object({ path }),
  openFiles: z.object({ files }),
  openExample: z.object({ id: z.string() }),
  /** The `path` of unsaved work, which `forget` discards. */
  recover: z.object({ path }),
  forget: z.object({ path }),
  saveAs: z.object({ path, replace: z.boolean() }),
  exportFile: z.object({ path, format: exportFormat, replace: z.boolean() }),
  close: nothing,
  newModel: nothing,
  editModel: nothing,
  reviewWorksheet: edits,
  showAsText: edits,
  attachFiles: z.object({ files }),
  detachFile: z.object({ name: z.string() }),
  applyWorksheet: edits,
  discardWorksheet: nothing,
  solve: z.object({
    method: z.string().optional(),
    workers,
    epsilon: z.object({ amount: z.number().positive(), relative: z.boolean() }).optional(),
    timeLimit,
    queue,
    /** Only the part of the frontier within these values. An enclosure is refined only there. */
    box: REGION.optional(),
    /** The run whose enclosure a new run goes on from, by default with the same method. */
    fromRunId: id.optional(),
    /** The unfinished run to go on with. It keeps its method and box, and by default its epsilon. */
    resumeRunId: id.optional(),
  }),
  stop: nothing,
  showRun: z.object({ runId: id }),
  listDecisions: z.union([z.object({ pickId: id }), z.object({ runId: id, key: id })]),
  /** A pick on a segment lies at a `share` of the way along it, kept just inside an open end. */
  addPick: z.object({ runId: id, key: id, share, note }),
  /** All of them in one step, or none. */
  addPicks: z.object({ runId: id, places: z.array(z.object({ key: id, share })).min(1).max(100) }),
  editPick: z.object({ pickId: id, name: z.string().max(200).optional(), note: note.optional() }),
  removePick: z.object({ pickId: id }),
  /** Also readies the solver. */
  prepareQuestions: nothing,
  /** Replies once the answer is stored. `stopQuestion` and `stop` end it early. */
  ask: z.object({ question: QUESTION, workers, timeLimit }),
  stopQuestion: nothing,
  getAnswer: z.object({ questionId: id }),
  removeQuestion: z.object({ questionId: id }),
  /** Its `point`, or one of its `others`. */
  pickAnswer: z.object({ questionId: id, other: id.optional(), note }),
  /** The whole solution behind a place on a piece, or behind a pick. */
  getSolution: z.union([z.object({ pickId: id }), z.object({ runId: id, key: id, share })]),
  readPlan: z.object({ file: incoming }),
  ...DESK_REQUESTS,
  ...FILTER_REQUESTS,
  ...SCENARIO_REQUESTS,
  ...REPORT_REQUESTS,
  ...PICTURE_REQUESTS,
} as const;

type Replies = FilterReplies & PictureReplies & ScenarioReplies & ReportReplies & {
  listStart: { recent: RecentProject[]; unsaved: UnsavedWork[]; examples: Example[] };
  listFolder: Folder;
  chooseFile: { path: string | null };
  /** If another file is in the way, nothing is saved until the call is repeated with `replace`. */
  saveAs: { saved: boolean };
  exportFile: { saved: boolean; notices: string[] };
  reviewWorksheet: Review;
  listDecisions: Decision[];
  prepareQuestions: { suggestions: Suggestion[]; variables: Decision[] };
  ask: { questionId: number };
  getAnswer: AnswerView;
  getSolution: Record<string, number>;
  readPlan: Record<string, number>;
};

export type Call = keyof typeof REQUESTS;
export type RequestOf<Name extends Call> = z.infer<typeof REQUESTS[Name]>;
export type ReplyOf<Name extends Call> = Name extends keyof Replies ? Replies[Name] : void;

export type Routes = {
  [Name in Call]: (request: RequestOf<Name>) => ReplyOf<Name> | Promise<ReplyOf<Name>>;
};
