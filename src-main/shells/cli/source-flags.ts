// The INPUT of a command, with the flags that say what to make of it.
import { InputError, quote } from "../../../src-core/input-error.ts";
import type { RowDecision, TableSetup } from "../../../src-core/tables/setup.ts";
import { withFileName } from "../../files/file-errors.ts";
import { readInput, readNamedFile } from "../../files/input.ts";
import { readSource } from "../../sources/read-source.ts";
import { type Material, materialOf, type Source } from "../../sources/source.ts";
import { withNewerTable } from "../../sources/worksheet.ts";
import { type Arguments, UsageError } from "./arguments.ts";
import { SOURCE_FLAGS, TABLE_FLAGS } from "./source-flag-names.ts";

const DECISIONS = new Map<string, RowDecision>([
  ["yes-no", { kind: "yes-no" }],
  ["one", { kind: "one" }],
  ["whole", { kind: "whole" }],
  ["share", { kind: "share", most: 100, addUp: true }],
]);

export type LoadedInput = { path: string; isProject: boolean; source: Source };

export async function loadInput(args: Arguments): Promise<LoadedInput> {
  const path = args.file("a table, a model file or a project");
  const input = readInput(path);
  const isProject = input.kind === "project";
  const stored = isProject
    ? (await import("../../project/project.ts")).Project.latestSource(path)
    : undefined;
  const flagged = SOURCE_FLAGS.some((flag) => args.has(flag));
  if (stored && !flagged) return { path, isProject, source: stored };

  const original = input.kind === "material" ? input.material : materialOf(stored!);
  const material = original.setup
    ? await setUp(original, args, isProject).catch(withFileName(path))
    : withData(original, args);
  return { path, isProject, source: await readSource(material).catch(withFileName(path)) };
}

function withData(material: Material, args: Arguments): Material {
  const misplaced = TABLE_FLAGS.find((flag) => args.has(flag));
  if (misplaced) throw new UsageError(`--${misplaced} is for a table, and this is a model`);
  const data = args.all("data").map(readNamedFile);
  const linked = material.files.filter((file) =>
    file.linked && !data.some(({ name }) => name === file.name)
  );
  return {
    ...material,
    files: [...args.has("data") ? data : material.files.filter((file) => !file.linked), ...linked],
    layout: readLayout(args),
  };
}

/** Flags add to what a project has stored, except that goals and limits replace its own. */
async function setUp(original: Material, args: Arguments, isProject: boolean): Promise<Material> {
  const newer = args.all("data");
  if (newer.length > (isProject ? 1 : 0)) {
    throw new UsageError("--data takes a model's data, or one newer table for a project");
  }
  const material = newer.length > 0
    ? withNewerTable(readNamedFile(newer[0]), original.setup!)
    : original;
  const { parseLimit, previewTable } = await import("../../../src-core/tables/mod.ts");
  const stored = material.setup!;
  const goals = args.inOrder(["maximize", "minimize"]).map(([flag, column]) => (
    { column, sense: flag === "maximize" ? "max" : "min" } as const
  ));
  const setup: TableSetup = {
    layout: { ...stored.layout, ...readLayout(args) },
    nameColumn: args.text("name-column") ?? stored.nameColumn,
    leftOut: [...stored.leftOut, ...args.all("leave-out")],
    keptTotals: [...stored.keptTotals, ...args.all("keep")],
    decision: args.choice("decide", DECISIONS) ?? stored.decision,
    goals: goals.length > 0 ? goals : stored.goals,
    limits: args.has("limit") ? args.all("limit").map((text) => parseLimit(text)) : stored.limits,
    rules: stored.rules,
  };
  if (setup.goals.length > 0) return { ...material, setup };
  const { columns, problem } = await previewTable(material.files[0], setup);
  const numeric = columns.filter(({ kind }) => kind === "number").map(({ name }) => quote(name));
  throw new InputError(
    problem ?? "a table needs goals: add --maximize COLUMN or --minimize COLUMN. " +
        `Its columns of numbers are: ${numeric.join(", ") || "none"}`,
  );
}

function readLayout(args: Arguments): TableSetup["layout"] {
  const layout: TableSetup["layout"] = {
    sheet: args.text("sheet"),
    headerRow: args.number("header-row", "a row number", (row) => Number.isInteger(row) && row > 0),
    decimal: args.choice(
      "decimal",
      new Map([[".", "."], [",", ","], ["point", "."], ["comma", ","]] as const),
    ),
    encoding: args.text("encoding"),
  };
  return Object.fromEntries(Object.entries(layout).filter(([, value]) => value !== undefined));
}
