import { readMathProg } from "../formats/mathprog/mod.ts";
import type { Reading } from "../formats/reading.ts";
import { quote } from "../input-error.ts";
import type { Model } from "../model/model.ts";
import { chooseTable, sheetsOf } from "./choose-table.ts";
import type { ModelDraft } from "./model-draft.ts";
import { draftModel } from "./model-text.ts";
import { asSentence, uniqueNamer } from "./names.ts";
import { planFor } from "./plan.ts";
import type { TableSetup } from "./setup.ts";
import type { NamedFile } from "./sheet.ts";

/** The model is `text` compiled, under the table's own names, so the two cannot disagree. */
export async function modelFromTable(
  file: NamedFile,
  setup: TableSetup,
): Promise<Reading & { text: string }> {
  const { table, notices } = chooseTable(await sheetsOf(file, setup.layout), setup);
  const plan = planFor(table, setup);
  const fileName = file.name.replace(/^.*[\\/]/s, "");
  const sheet = table.sheet.name === "" ? "" : `, sheet ${quote(table.sheet.name)}`;
  const draft = draftModel(plan, `${quote(fileName)}${sheet}`);
  const text = draft.toString();
  const { model } = readMathProg(text);
  return {
    model: { ...renamed(model, draft), name: fileName.replace(/\.\w+$/, "") },
    notices: [...notices, ...table.notices, ...plan.notices].map(asSentence),
    text,
  };
}

function renamed({ variables, constraints, objectives, ...rest }: Model, draft: ModelDraft): Model {
  const [variableName, rowName] = [uniqueNamer(), uniqueNamer()];
  return {
    ...rest,
    variables: paired(variables, draft.variables)
      .map(([variable, naming]) => ({ ...variable, ...naming, name: variableName(naming.name) })),
    objectives: objectives.map(({ sense, expression }, i) => (
      { name: rowName(draft.objectives[i]), sense, expression }
    )),
    constraints: paired(constraints, draft.constraints)
      .map(([constraint, name]) => ({ ...constraint, name: rowName(name) })),
  };
}

/** Members keep the order of their set. A wrong name would mislead, so the counts are checked. */
function paired<Item extends { name: string }, Naming>(
  items: readonly Item[],
  namings: ReadonlyMap<string, readonly Naming[]>,
): [Item, Naming][] {
  const declared = Map.groupBy(items, ({ name }) => name.split("[", 1)[0]);
  const seen = new Map<string, number>();
  for (const identifier of new Set([...declared.keys(), ...namings.keys()])) {
    if (declared.get(identifier)?.length === namings.get(identifier)?.length) continue;
    throw new Error(`the compiled model has an unexpected number of ${identifier}`);
  }
  return items.map((item) => {
    const [identifier] = item.name.split("[", 1);
    const index = seen.get(identifier) ?? 0;
    seen.set(identifier, index + 1);
    return [item, namings.get(identifier)![index]];
  });
}
