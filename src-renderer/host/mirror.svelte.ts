import { untrack } from "svelte";
import type { Enclosure } from "../../src-core/frontier/result.ts";
import type {
  Environment,
  HostEvent,
  InquiryView,
  PointView,
  Progress,
  ProjectView,
  RunView,
  SegmentView,
  WorksheetView,
} from "../../src-main/api/views.ts";
import { type Pieces, PieceStore } from "./piece-store.ts";

/** The host's state. It changes only by the host's events, so the window shows nothing unsaved. */
class Mirror {
  environment: Environment | undefined = $state.raw();
  /** Undefined until the host has spoken. */
  project: ProjectView | null | undefined = $state.raw();
  worksheet: WorksheetView | null = $state.raw(null);
  enclosure: Enclosure | null = $state.raw(null);
  progress: Progress | undefined = $state.raw();
  inquiry: InquiryView | null = $state.raw(null);
  lost: boolean = $state(false);

  readonly run: RunView | undefined = $derived(
    this.project?.runs.find(({ id }) => id === this.project?.shownRunId),
  );
  readonly solving: boolean = $derived(this.project?.runs.some(({ outcome }) => !outcome) ?? false);

  readonly #store = new PieceStore();
  #batches: number = $state(0);
  readonly #pieces: Pieces = $derived.by(() => {
    void this.#batches;
    return this.#store.read(untrack(() => this.run?.goals ?? []));
  });
  readonly points: PointView[] = $derived(this.#pieces.points);
  readonly segments: SegmentView[] = $derived(this.#pieces.segments);

  apply(event: HostEvent): void {
    this.lost = false;
    if (event.type === "environment") this.environment = event.environment;
    else if (event.type === "progress") this.progress = event.progress;
    else if (event.type === "inquiry") this.inquiry = event.inquiry;
    else if (event.type === "worksheet") this.worksheet = event.worksheet;
    else if (event.type === "project") this.#showProject(event.project);
    else if (event.type === "points") this.#showPoints(event);
  }

  #showPoints(event: Extract<HostEvent, { type: "points" }>): void {
    this.#store.change(event);
    this.#batches++;
    this.enclosure = event.enclosure ?? null;
  }

  #showProject(project: ProjectView | null): void {
    // One run's points must never stand under another run's badge, even for a frame.
    const { session, shownRunId } = this.project ?? {};
    if (project?.session !== session || project?.shownRunId !== shownRunId) {
      this.#showPoints({ type: "points", replace: true, changed: [], segments: [], removed: [] });
    }
    this.project = project;
    if (!this.solving) this.progress = undefined;
  }
}

export const host: Mirror = new Mirror();
