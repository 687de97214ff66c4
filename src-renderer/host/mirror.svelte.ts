import { bestFirst } from "../../src-core/frontier/ordering.ts";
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

/** The host's state. It changes only by the host's events, so the window shows nothing unsaved. */
class Mirror {
  environment: Environment | undefined = $state.raw();
  /** Undefined until the host has spoken. */
  project: ProjectView | null | undefined = $state.raw();
  worksheet: WorksheetView | null = $state.raw(null);
  /** Best first, so that sorting in a new batch is only a merge. */
  points: PointView[] = $state.raw([]);
  segments: SegmentView[] = $state.raw([]);
  enclosure: Enclosure | null = $state.raw(null);
  progress: Progress | undefined = $state.raw();
  inquiry: InquiryView | null = $state.raw(null);
  lost: boolean = $state(false);

  readonly run: RunView | undefined = $derived(
    this.project?.runs.find(({ id }) => id === this.project?.shownRunId),
  );
  readonly solving: boolean = $derived(this.project?.runs.some(({ outcome }) => !outcome) ?? false);

  apply(event: HostEvent): void {
    this.lost = false;
    if (event.type === "environment") this.environment = event.environment;
    else if (event.type === "progress") this.progress = event.progress;
    else if (event.type === "inquiry") this.inquiry = event.inquiry;
    else if (event.type === "worksheet") this.worksheet = event.worksheet;
    else if (event.type === "project") this.#showProject(event.project);
    else if (event.type === "points") this.#showPoints(event);
  }

  #showPoints(
    { replace, removed, changed, segments, enclosure }: Extract<HostEvent, { type: "points" }>,
  ): void {
    const gone = new Set(
      replace ? [] : [...removed, ...[...changed, ...segments].map(({ key }) => key)],
    );
    const staying = <View extends { key: number }>(views: View[]): View[] =>
      replace ? [] : views.filter(({ key }) => !gone.has(key));
    this.points = bestFirst(staying(this.points).concat(changed), this.run?.goals ?? []);
    this.segments = staying(this.segments).concat(segments);
    this.enclosure = enclosure ?? null;
  }

  #showProject(project: ProjectView | null): void {
    // One run's points must never stand under another run's badge, even for a frame.
    const { session, shownRunId } = this.project ?? {};
    if (project?.session !== session || project?.shownRunId !== shownRunId) {
      [this.points, this.segments, this.enclosure] = [[], [], null];
    }
    this.project = project;
    if (!this.solving) this.progress = undefined;
  }
}

export const host: Mirror = new Mirror();
