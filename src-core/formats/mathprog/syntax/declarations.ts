import type { Tree } from "@lezer/common";

export type DeclarationKind = "set" | "param" | "var" | "constraint" | "objective";

const KINDS = new Map<string, DeclarationKind>([
  ["SetDeclaration", "set"],
  ["ParameterDeclaration", "param"],
  ["VariableDeclaration", "var"],
  ["Constraint", "constraint"],
  ["Objective", "objective"],
]);

/** The names that a model declares, in order. The model may be unfinished. */
export function declarations(tree: Tree, text: string): { name: string; kind: DeclarationKind }[] {
  const found = [];
  for (let statement = tree.topNode.firstChild; statement; statement = statement.nextSibling) {
    const kind = KINDS.get(statement.name);
    const name = kind && statement.getChild("Definition");
    // A lone word is read as the start of a constraint, but is more likely still being typed.
    if (!name || name.from === name.to || (kind === "constraint" && !statement.getChild(":"))) {
      continue;
    }
    found.push({ name: text.slice(name.from, name.to), kind });
  }
  return found;
}
