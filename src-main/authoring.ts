// How material becomes a project or a revision, by way of a worksheet if it needs the user's hand.
import { formatOf } from "../src-core/formats/format.ts";
import { InputError } from "../src-core/input-error.ts";
import type { NamedFile } from "../src-core/tables/sheet.ts";
import type { RequestOf } from "./api/contract.ts";
import type { HostEvent, Review } from "./api/views.ts";
import { starterModel } from "./examples.ts";
import { withFileName } from "./files/file-errors.ts";
import { withoutExtension } from "./files/input.ts";
import type { Session } from "./session.ts";
import type { Reader } from "./sources/reader.ts";
import { type Material, materialOf, type Source } from "./sources/source.ts";
import { isEditable, Worksheet } from "./sources/worksheet.ts";

export type Beginning = { title?: string; folder?: string; authored?: boolean };

export type Projects = {
  session(): Session;
  start(source: Source, beginning: Beginning): Promise<void>;
};

type Edits = RequestOf<"reviewWorksheet">;

export class Authoring {
  #worksheet?: Worksheet;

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

  #fromProject(): Worksheet {
    const { project, folder } = this.projects.session();
    return new Worksheet({ ...materialOf(project.revisions.latest()), folder }, true);
  }

  #edited(edits: Edits): Worksheet {
    if (!this.#worksheet) throw new InputError("no model is being edited");
    this.#worksheet.edit(edits);
    return this.#worksheet;
  }

  #show(worksheet: Worksheet | undefined): void {
    this.#worksheet = worksheet;
    this.send(this.state());
  }
}
