// Which project is open, and where it is kept.
import { existsSync, rmSync, writeFileSync } from "node:fs";
import { basename, resolve } from "node:path";
import { InputError } from "../src-core/input-error.ts";
import type { HostEvent } from "./api/views.ts";
import { aboutFile } from "./files/file-errors.ts";
import { isProject, readInput, readSource, withProjectExtension } from "./files/input.ts";
import { RecentProjects } from "./files/recent.ts";
import { Project } from "./project/project.ts";
import type { Source } from "./project/revisions.ts";
import { Session } from "./session.ts";

export class Workspace {
  readonly recent: RecentProjects;
  #session?: Session;

  constructor(dataFolder: string, private readonly send: (event: HostEvent) => void) {
    this.recent = new RecentProjects(dataFolder);
  }

  get session(): Session {
    if (!this.#session) throw new InputError("no project is open");
    return this.#session;
  }

  /** The events that bring a new window up to date. */
  state(): HostEvent[] {
    return this.#session?.state() ?? [{ type: "project", project: null }];
  }

  /** Opens a project, or starts one from a model file. A file that fails leaves things as they are. */
  async openPath(path: string, title?: string): Promise<void> {
    if (resolve(path) === this.#session?.project.path) return;
    const input = readInput(path);
    if (input.kind === "model") return await this.#startDraft(input.source, title);
    const project = Project.open(path);
    await this.#show(project, this.recent.nameOf(project.path));
  }

  /** A browser gives a dropped file's content but not its place, so a project opens as a copy. */
  async openUpload(fileName: string, bytes: Uint8Array): Promise<void> {
    const name = basename(fileName);
    if (!isProject(bytes, name)) return await this.#startDraft(readSource(bytes, name));
    const path = this.recent.newDraftPath();
    aboutFile(name, () => writeFileSync(path, bytes));
    try {
      await this.#show(Project.open(path, { label: name }), this.recent.nameOf(name));
    } catch (error) {
      rmSync(path, { force: true });
      throw error;
    }
  }

  /** Returns false, and saves nothing, if that would replace a file without leave. */
  saveAs(chosen: string, replace: boolean): boolean {
    const { session } = this;
    const [from, to] = [session.project.path, resolve(withProjectExtension(chosen))];
    if (to === from) return true;
    if (existsSync(to) && !replace) return false;
    session.project.moveTo(to);
    if (this.recent.isDraft(from)) this.recent.forget(from);
    session.rename(this.recent.nameOf(to), false);
    this.recent.add(to, session.name);
    return true;
  }

  forget(path: string): void {
    if (path === this.#session?.project.path) throw new InputError("close the project first");
    this.recent.forget(path);
  }

  async close(): Promise<void> {
    const session = this.#session;
    this.#session = undefined;
    this.send({ type: "project", project: null });
    await this.#retire(session);
  }

  async #startDraft(source: Source, title?: string): Promise<void> {
    const project = Project.create(this.recent.newDraftPath(), source);
    await this.#show(project, title ?? source.fileName.replace(/(.)\.[^.]*$/, "$1"));
  }

  async #show(project: Project, name: string): Promise<void> {
    const previous = this.#session;
    const session: Session = new Session(
      project,
      name,
      this.recent.isDraft(project.path),
      (event) => {
        if (session === this.#session) this.send(event);
      },
    );
    this.#session = session;
    this.recent.add(project.path, name);
    session.state().forEach(this.send);
    await this.#retire(previous);
  }

  async #retire(session: Session | undefined): Promise<void> {
    if (!session) return;
    await session.stop();
    const { project } = session;
    const untouched = project.runs.latestId() === undefined && project.revisions.latestId() === 1;
    project.close();
    if (untouched && this.recent.isDraft(project.path)) this.recent.forget(project.path);
  }
}
