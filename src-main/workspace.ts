// Which project is open, and where it is kept.
import { existsSync, rmSync, writeFileSync } from "node:fs";
import { resolve } from "node:path";
import { InputError } from "../src-core/input-error.ts";
import type { NamedFile } from "../src-core/tables/sheet.ts";
import type { Incoming } from "./api/contract.ts";
import type { HostEvent } from "./api/views.ts";
import { Authoring, type Beginning } from "./authoring.ts";
import { aboutFile } from "./files/file-errors.ts";
import { mainFileFirst, receive } from "./files/incoming.ts";
import {
  isProject,
  PROJECT_EXTENSION,
  readInput,
  toMaterial,
  withExtension,
  withoutExtension,
} from "./files/input.ts";
import { RecentProjects } from "./files/recent.ts";
import { Project } from "./project/project.ts";
import { Session } from "./session.ts";
import type { Reader } from "./sources/reader.ts";
import type { Source } from "./sources/source.ts";

export class Workspace {
  readonly recent: RecentProjects;
  readonly authoring: Authoring;
  /** Drafts that hold work which is in no file of the user's, even before they are solved. */
  readonly #authored = new WeakSet<Project>();
  #session?: Session;

  constructor(
    dataFolder: string,
    private readonly reader: Reader,
    private readonly send: (event: HostEvent) => void,
  ) {
    this.recent = new RecentProjects(dataFolder);
    this.authoring = new Authoring(reader, send, {
      session: () => this.session,
      start: (source, beginning) => this.#startDraft(source, beginning),
    });
  }

  get session(): Session {
    if (!this.#session) throw new InputError("no project is open");
    return this.#session;
  }

  isOpen(sessionId: number): boolean {
    return this.#session?.id === sessionId;
  }

  /** The events that bring a new window up to date. */
  state(): HostEvent[] {
    return [
      this.authoring.state(),
      ...this.#session?.state() ?? [{ type: "project", project: null }],
    ];
  }

  /** Opens a project, or starts one from a model or a table. A file that fails changes nothing. */
  async openPath(path: string, data: readonly NamedFile[] = []): Promise<void> {
    if (resolve(path) === this.#session?.project.path) return this.authoring.discard();
    const input = readInput(path);
    if (input.kind === "material") return await this.authoring.open(input.material, data);
    refuseDataFor(path, data);
    const project = Project.open(path);
    await this.#show(project, this.recent.nameOf(project.path));
  }

  /** One project, table or model, the last perhaps with its data files. */
  async openFiles(files: readonly Incoming[]): Promise<void> {
    const [main, ...others] = mainFileFirst(files);
    const data = others.map(receive);
    if ("path" in main) return await this.openPath(main.path, data);
    const file = receive(main);
    if (!isProject(file)) {
      return await this.authoring.open(aboutFile(file.name, () => toMaterial(file)), data);
    }
    refuseDataFor(file.name, data);
    await this.#openCopy(file);
  }

  /** Returns false, and saves nothing, if that would replace a file without leave. */
  saveAs(chosen: string, replace: boolean): boolean {
    const { session } = this;
    const [from, to] = [session.project.path, resolve(withExtension(chosen, PROJECT_EXTENSION))];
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
    this.authoring.discard();
    await this.#retire(session);
  }

  /** A browser gives a dropped file's content but not its place, so a project opens as a copy. */
  async #openCopy({ name, bytes }: NamedFile): Promise<void> {
    const path = this.recent.newDraftPath();
    aboutFile(name, () => writeFileSync(path, bytes));
    try {
      await this.#show(Project.open(path, { label: name }), this.recent.nameOf(name));
    } catch (error) {
      rmSync(path, { force: true });
      throw error;
    }
  }

  async #startDraft(source: Source, { title, folder, authored }: Beginning): Promise<void> {
    const project = Project.create(this.recent.newDraftPath(), source);
    if (authored) this.#authored.add(project);
    await this.#show(project, title ?? withoutExtension(source.fileName), folder);
  }

  async #show(project: Project, name: string, folder?: string): Promise<void> {
    const previous = this.#session;
    const session: Session = new Session(
      project,
      name,
      this.recent.isDraft(project.path),
      this.reader,
      (event) => {
        if (session === this.#session) this.send(event);
      },
      folder,
    );
    this.#session = session;
    this.recent.add(project.path, name);
    session.state().forEach(this.send);
    this.authoring.discard();
    await this.#retire(previous);
  }

  async #retire(session: Session | undefined): Promise<void> {
    if (!session) return;
    await session.end();
    const { project } = session;
    const untouched = project.runs.latestId() === undefined && project.revisions.latestId() === 1 &&
      project.questions.list().length === 0 && project.scenarios.list().length === 0 &&
      !this.#authored.has(project);
    project.close();
    if (untouched && this.recent.isDraft(project.path)) this.recent.forget(project.path);
  }
}

function refuseDataFor(project: string, data: readonly NamedFile[]): void {
  if (data.length > 0) throw new InputError(`${project}: open a project by itself`);
}
