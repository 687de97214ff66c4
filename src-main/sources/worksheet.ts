import { InputError } from "../../src-core/input-error.ts";
import { formatOf } from "../../src-core/formats/format.ts";
import type { TableSetup } from "../../src-core/tables/setup.ts";
import type { NamedFile } from "../../src-core/tables/sheet.ts";
import type { WorksheetView } from "../api/views.ts";
import { isTable } from "../files/input.ts";
import { type Material, tableMaterial } from "./source.ts";

/** The whole text travels at every pause in typing. */
const LONGEST_EDITABLE = 8 * 2 ** 20;

let versionCount = 0;

export function isEditable({ setup, text }: Material): boolean {
  return setup !== undefined || text.length <= LONGEST_EDITABLE;
}

/** Material that the user is working on. It becomes a project, or a revision of the open one. */
export class Worksheet {
  #material: Material;
  #version = ++versionCount;

  constructor(material: Material, readonly revises: boolean, public changed: boolean = false) {
    if (!isEditable(material)) {
      throw new InputError(
        `a model of over ${LONGEST_EDITABLE / 2 ** 20} MB cannot be edited here`,
      );
    }
    this.#material = material;
  }

  get material(): Material {
    return this.#material;
  }

  view(): WorksheetView {
    const { fileName, text, files, setup } = this.#material;
    return {
      version: this.#version,
      revises: this.revises,
      changed: this.changed,
      fileName,
      setup,
      text: setup ? "" : text,
      isMathProg: !setup && formatOf(text, fileName) === "mathprog",
      files: setup ? [] : files.map(({ name }) => name),
    };
  }

  /** A change made in the window, which therefore knows of it. */
  edit({ text, setup }: { text?: string; setup?: TableSetup }): void {
    const old = this.#material;
    const next = old.setup ? { setup: setup ?? old.setup } : { text: text ?? old.text };
    this.changed ||= next.setup
      ? JSON.stringify(next.setup) !== JSON.stringify(old.setup)
      : next.text !== old.text;
    this.#material = { ...old, ...next };
  }

  /** Replaces the table and keeps its set-up, or adds data files in place of any of the same name. */
  attach(incoming: readonly NamedFile[]): void {
    const { setup, files } = this.#material;
    if (!setup) {
      const kept = files.filter((file) => !incoming.some(({ name }) => name === file.name));
      return this.#replace({ ...this.#material, files: [...kept, ...incoming] });
    }
    if (incoming.length !== 1 || !isTable(incoming[0])) {
      throw new InputError("expected one CSV file or workbook to replace the table");
    }
    this.#replace(withNewerTable(incoming[0], setup));
  }

  detach(name: string): void {
    const { setup, files } = this.#material;
    if (!setup) this.#replace({ ...this.#material, files: files.filter((f) => f.name !== name) });
  }

  #replace(material: Material): void {
    [this.#material, this.#version, this.changed] = [material, ++versionCount, true];
  }
}

/** How the old file was saved says nothing about the new one, so its layout is detected afresh. */
export function withNewerTable(file: NamedFile, setup: TableSetup): Material {
  return tableMaterial(file, { ...setup, layout: {} });
}
