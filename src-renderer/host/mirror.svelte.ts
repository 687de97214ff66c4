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
    else if (event.type === "points") {
      const { replace, removed, changed, segments } = event;
      const gone = new Set([...removed, ...[...changed, ...segments].map(({ key }) => key)]);
      const stays = ({ key }: { key: number }): boolean => !replace && !gone.has(key);
      this.points = this.points.filter(stays).concat(changed);
      this.segments = this.segments.filter(stays).concat(segments);
      this.enclosure = event.enclosure ?? null;
    }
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
