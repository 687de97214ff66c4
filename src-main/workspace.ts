// Which project is open, and where it is kept.
import { existsSync, rmSync, writeFileSync } from "node:fs";
import { resolve } from "node:path";
import { InputError } from "../src-core/input-error.ts";
import type { NamedFile } from "../src-core/tables/sheet.ts";
import type { Incoming } from "./api/contract.ts";
import type { HostEvent, RecentProject, UnsavedWork } from "./api/views.ts";
import { Authoring, type Beginning } from "./authoring.ts";
import { aboutFile } from "./files/file-errors.ts";
import { mainFileFirst, receive } from "./files/incoming.ts";
import {
  extensionOf,
  isProject,
  PROJECT_EXTENSION,
  readInput,
  toMaterial,
  withExtension,
  withoutExtension,
} from "./files/input.ts";
import { RecentProjects } from "./files/recent.ts";
import { Project } from "./project/project.ts";
import { unsavedWork } from "./recovery.ts";
import { Session } from "./session.ts";
import { KeptWorksheet, WORKSHEET_EXTENSION } from "./sources/kept-worksheet.ts";
import type { Reader } from "./sources/reader.ts";
import type { Source } from "./sources/source.ts";

export class Workspace {
  readonly recent: RecentProjects;
  readonly authoring: Authoring;
  /** Drafts that hold work which is in no file of the user's, even before they are solved. */
  readonly #authored = new WeakSet<Project>();
  #session?: Session;
  /** Settles once the projects that were left have given up their files. */
  #retired: Promise<unknown> = Promise.resolve();

  constructor(
    dataFolder: string,
    private readonly reader: Reader,
    private readonly send: (event: HostEvent) => void,
  ) {
    this.recent = new RecentProjects(dataFolder);
    this.recent.tidy();
    this.authoring = new Authoring(reader, send, {
      session: () => this.session,
      start: (source, beginning) => this.#startDraft(source, beginning),
      newWorksheetPath: () => this.recent.newDraftPath(WORKSHEET_EXTENSION),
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

  async listStart(): Promise<{ recent: RecentProject[]; unsaved: UnsavedWork[] }> {
    await this.#retired;
    return { recent: this.recent.list(), unsaved: unsavedWork(this.recent) };
  }

  /** For a shell, as on a double click. No one was asked about unapplied edits, so they are kept. */
  openPath(path: string): Promise<void> {
    this.#keepDraftOfEdits();
    return this.authoring.sparingEdits(() => this.openChosen(path));
  }

  /** Opens a project, or starts one from a model or a table. A file that fails changes nothing. */
  async openChosen(path: string, data: readonly NamedFile[] = []): Promise<void> {
    await this.#retired;
    if (this.#session?.project.file.isAt(path)) return this.authoring.discard();
    const input = readInput(path);
    if (input.kind === "material") return await this.authoring.open(input.material, data);
    refuseDataFor(path, data);
    const name = this.recent.nameOf(resolve(path)), label = this.recent.isDraft(path) ? name : path;
    const project = Project.open(path, { label });
    // A draft that has been kept once is not dropped for being looked at.
    this.#authored.add(project);
    await this.#show(project, name);
  }

  /** Goes back to unsaved work. Edits to a project that is gone become a new one. */
  async recover(path: string): Promise<void> {
    if (extensionOf(path) !== WORKSHEET_EXTENSION) return await this.openChosen(path);
    if (!this.recent.isDraft(path) || !existsSync(path)) {
      throw new InputError("those changes are no longer kept");
    }
    const kept = aboutFile("These changes", () => new KeptWorksheet(path));
    try {
      const { material, owner } = kept.read(), hasOwner = owner && existsSync(owner.path);
      if (hasOwner) await this.openChosen(owner.path);
      this.authoring.recover(kept, { material, owner: hasOwner ? owner : undefined });
    } catch (error) {
      kept.close();
      throw error;
    }
  }

  /** One project, table or model, the last perhaps with its data files. */
  async openFiles(files: readonly Incoming[]): Promise<void> {
    const [main, ...others] = mainFileFirst(files);
    const data = others.map(receive);
    if ("path" in main) return await this.openChosen(main.path, data);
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
    const { file } = session.project;
    if (file.isAt(to)) {
      if (file.readOnly) throw new InputError(`${to}: ${file.readOnly}: choose another name`);
      return true;
    }
    if (existsSync(to) && !replace) return false;
    this.recent.mark(from, { savingTo: to });
    session.project.moveTo(to);
    // Listed first, so that a crash never leaves the project off the start screen.
    this.recent.add(to, this.recent.nameOf(to));
    session.rename(this.recent.nameOf(to), false);
    if (from !== to && this.recent.isDraft(from)) this.recent.forget(from);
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

  /** As the app ends. Unsaved work is offered at the next start. */
  async quit(): Promise<void> {
    const session = this.#session;
    this.#keepDraftOfEdits();
    this.authoring.suspend();
    this.#session = undefined;
    await this.#retire(session, { byUser: false });
  }

  #keepDraftOfEdits(): void {
    if (this.#session && this.authoring.hasEdits) this.#authored.add(this.#session.project);
  }

  /** A browser gives a dropped file's content but not its place, so a project opens as a copy. */
  async #openCopy({ name, bytes }: NamedFile): Promise<void> {
    const path = this.recent.newDraftPath();
    try {
      aboutFile(name, () => writeFileSync(path, bytes));
      await this.#show(Project.open(path, { label: name, isCopy: true }), this.recent.nameOf(name));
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
    let state: HostEvent[];
    try {
      state = aboutFile(name, () => session.state());
    } catch (error) {
      project.close();
      throw error;
    }
    this.#session = session;
    this.recent.add(project.path, name);
    state.forEach(this.send);
    this.authoring.discard();
    await this.#retire(previous);
  }

  async #retire(session: Session | undefined, { byUser } = { byUser: true }): Promise<void> {
    const earlier = this.#retired, ended = session && this.#end(session, byUser);
    this.#retired = Promise.allSettled([earlier, ended]).then(() => {});
    await Promise.all([earlier, ended]);
  }

  async #end(session: Session, byUser: boolean): Promise<void> {
    const { project } = session;
    let isUntouched: boolean;
    try {
      await session.end();
      isUntouched = project.runs.latestId() === undefined && project.revisions.latestId() === 1 &&
        project.questions.list().length === 0 && project.scenarios.list().length === 0 &&
        !this.#authored.has(project);
    } finally {
      project.close();
    }
    if (!this.recent.isDraft(project.path)) return;
    if (isUntouched) this.recent.forget(project.path);
    else if (byUser) this.recent.mark(project.path, { closed: true });
  }
}

function refuseDataFor(project: string, data: readonly NamedFile[]): void {
  if (data.length > 0) throw new InputError(`${project}: open a project by itself`);
}
