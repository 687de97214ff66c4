// From material to a model. The table libraries are loaded only for material that needs them.
import { loadModel } from "../../src-core/formats/load-model.ts";
import type { DataFile, Tuning } from "../../src-core/formats/model-data.ts";
import { decodeText } from "../../src-core/formats/text.ts";
import { InputError } from "../../src-core/input-error.ts";
import type { TableLayout } from "../../src-core/tables/setup.ts";
import type { NamedFile } from "../../src-core/tables/sheet.ts";
import { aboutFile, withFileName } from "../files/file-errors.ts";
import { isDataSection, isTable } from "../files/input.ts";
import { LinkedFiles } from "./linked-files.ts";
import type { Material, Source } from "./source.ts";

/** @throws {InputError} that does not name the main file, which only the caller can place. */
export async function readSource(material: Material, tuning?: Tuning): Promise<Source> {
  const { fileName, files, setup } = material;
  if (!setup) return await readText(material, tuning);
  const { modelFromTable } = await import("../../src-core/tables/mod.ts");
  return { fileName, files, setup, ...await modelFromTable(files[0], setup) };
}

async function readText(
  { fileName, text, files, folder, layout = {} }: Material,
  tuning?: Tuning,
): Promise<Source> {
  const links = new LinkedFiles(text, files, folder);
  const data = files.filter((file) => !links.holds(file));
  const csv = /\btable\b/.test(text) ? await import("../../src-core/tables/csv.ts") : undefined;
  const reading = await loadModel(text, fileName, {
    files: await Promise.all(data.map((file) => readDataFile(file, layout))),
    tuning,
    readTable: csv &&
      ((name) =>
        aboutFile(
          name,
          () => ({ ...csv.readCsv(links.read(name), layout), decimal: layout.decimal }),
        )),
  });
  if (reading.model.objectives.length === 0) {
    throw new InputError("the model has no objective: add a minimize or maximize statement");
  }
  const unread = links.unread().map((name) => `No table statement reads ${name}.`);
  return {
    fileName,
    text,
    files: [...data, ...links.files],
    model: reading.model,
    notices: [...reading.notices, ...unread],
  };
}

async function readDataFile(file: NamedFile, layout: TableLayout): Promise<DataFile> {
  const { name, bytes } = file;
  if (!isTable(file) || (/\.txt$/i.test(name) && isDataSection(decodeText(bytes)))) {
    return { name, text: aboutFile(name, () => decodeText(bytes)) };
  }
  const { readSheets } = await import("../../src-core/tables/read-sheets.ts");
  const sheets = await readSheets(file, layout).catch(withFileName(name));
  return { name, sheets: sheets.map((sheet) => ({ ...sheet, decimal: layout.decimal })) };
}
