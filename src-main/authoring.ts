// How material becomes a project or a revision, by way of a worksheet if it needs the user's hand.
import { formatOf } from "../src-core/formats/format.ts";
import { InputError, messageOf } from "../src-core/input-error.ts";
import type { NamedFile } from "../src-core/tables/sheet.ts";
import type { RequestOf } from "./api/contract.ts";
import type { HostEvent, Review } from "./api/views.ts";
import { starterModel } from "./examples.ts";
import { aboutFile, withFileName } from "./files/file-errors.ts";
import { withoutExtension } from "./files/input.ts";
import type { Session } from "./session.ts";
import { type Kept, KeptWorksheet } from "./sources/kept-worksheet.ts";
import type { Reader } from "./sources/reader.ts";
import { type Material, materialOf, type Source } from "./sources/source.ts";
import { isEditable, Worksheet } from "./sources/worksheet.ts";

export type Beginning = { title?: string; folder?: string; authored?: boolean };

export type Projects = {
  session(): Session;
  start(source: Source, beginning: Beginning): Promise<void>;
  newWorksheetPath(): string;
};

type Edits = RequestOf<"reviewWorksheet">;

export class Authoring {
  #worksheet?: Worksheet;
  #kept?: KeptWorksheet;
  #hasWarned = false;
  #isSparing = false;

  constructor(
    private readonly reader: Reader,
    private readonly send: (event: HostEvent) => void,
    private readonly projects: Projects,
  ) {}

  state(): HostEvent {
    return { type: "worksheet", worksheet: this.#worksheet?.view() ?? null };
  }

  /** A table needs a set-up, and a faulty .mod file may only lack its data: both get a worksheet. */
  async open(main: Material, data: readonly NamedFile[]): Promise<void> {
    const { fileName, text, folder, setup } = main;
    if (setup) {
      const { table, problem } = await this.reader.review(main);
      if (!table) throw new InputError(`${fileName}: ${problem?.message}`);
      return this.#show(new Worksheet(main, false));
    }
    const material = { ...main, files: data };
    const source = await this.reader.read(material).catch((error) => {
      const mendable = formatOf(text, fileName) === "mathprog" && isEditable(material);
      return mendable && error instanceof InputError ? undefined : withFileName(fileName)(error);
    });
    if (source) await this.projects.start(source, { folder });
    else this.#show(new Worksheet(material, false));
  }

  async openReady(material: Material, title: string): Promise<void> {
    await this.projects.start(await this.reader.read(material), { title });
  }

  startBlank(): void {
    this.#show(
      new Worksheet({ fileName: "New model.mod", text: starterModel(), files: [] }, false),
    );
  }

  revise(): void {
    this.#show(this.#worksheet ?? this.#fromProject());
  }

  review(edits: Edits): Promise<Review> {
    return this.reader.review(this.#edited(edits).material);
  }

  /** From here on the model is its text, and no longer follows a table. */
  async showAsText(edits: Edits): Promise<void> {
    const { material, revises, changed } = this.#edited(edits);
    const { text, fileName } = await this.reader.read(material);
    const name = `${withoutExtension(fileName)}.mod`;
    this.#show(new Worksheet({ fileName: name, text, files: [] }, revises, changed));
  }

  attach(files: readonly NamedFile[]): void {
    const worksheet = this.#worksheet ?? this.#fromProject();
    worksheet.attach(files);
    this.#show(worksheet);
  }

  detach(name: string): void {
    const worksheet = this.#edited({});
    worksheet.detach(name);
    this.#show(worksheet);
  }

  async apply(edits: Edits): Promise<void> {
    const worksheet = this.#edited(edits);
    const source = await this.reader.read(worksheet.material);
    if (worksheet !== this.#worksheet) throw new InputError("the model was closed meanwhile");
    if (worksheet.revises) await this.projects.session().revise(source);
    else await this.projects.start(source, { folder: worksheet.material.folder, authored: true });
    this.discard();
  }

  discard(): void {
    if (this.#worksheet) this.#show(undefined);
  }

  /** Takes up edits that an earlier launch left. */
  recover(kept: KeptWorksheet, { material, owner }: Kept): void {
    this.discard();
    this.#kept = kept;
    this.#show(new Worksheet(material, owner !== undefined, true));
  }

  get hasEdits(): boolean {
    return this.#worksheet?.changed ?? false;
  }

  /** Edits that `action` displaces stay on disk as unsaved work. */
  async sparingEdits(action: () => Promise<void>): Promise<void> {
    this.#isSparing = true;
    await action().finally(() => this.#isSparing = false);
  }

  /** Leaves the edits on disk for the next launch. */
  suspend(): void {
    this.#kept?.close();
    this.#kept = this.#worksheet = undefined;
  }

  #fromProject(): Worksheet {
    const { project, folder } = this.projects.session();
    return new Worksheet({ ...materialOf(project.revisions.latest()), folder }, true);
  }

  #edited(edits: Edits): Worksheet {
    if (!this.#worksheet) throw new InputError("no model is being edited");
    this.#worksheet.edit(edits);
    this.#keep();
    return this.#worksheet;
  }

  #show(worksheet: Worksheet | undefined): void {
    this.#worksheet = worksheet;
    this.#keep();
    this.send(this.state());
  }

  /** A disk that fails must not keep the user from going on, nor nag at every key. */
  #keep(): void {
    try {
      aboutFile("Your changes cannot be kept for after a crash", () => this.#write());
      this.#hasWarned = false;
    } catch (error) {
      if (!this.#hasWarned) this.send({ type: "failure", message: messageOf(error) });
      this.#hasWarned = true;
    }
  }

  #write(): void {
    const worksheet = this.#worksheet, kept = this.#kept;
    if (!worksheet?.changed) {
      this.#kept = undefined;
      return this.#isSparing ? kept?.close() : kept?.remove();
    }
    const session = worksheet.revises ? this.projects.session() : undefined;
    const owner = session && { path: session.project.path, name: session.name };
    this.#kept ??= new KeptWorksheet(this.projects.newWorksheetPath());
    this.#kept.write({ material: worksheet.material, owner });
  }
}
