// MathProg for CodeMirror, from the grammar that the compiler uses.
import type { Completion, CompletionContext, CompletionResult } from "@codemirror/autocomplete";
import { LRLanguage, syntaxTree } from "@codemirror/language";
import type { Extension } from "@codemirror/state";
import { highlighting } from "../../../src-core/formats/mathprog/syntax/highlighting.ts";
import {
  declarations,
  FUNCTIONS,
  KEYWORDS,
  parser,
} from "../../../src-core/formats/mathprog/syntax/mod.ts";

const WORD = /[\p{L}_][\p{L}\d_]*/u;
const WHOLE_WORD = /^[\p{L}\d_]*$/u;

const BUILT_IN: readonly Completion[] = [
  ...KEYWORDS.map((label) => ({ label })),
  ...FUNCTIONS.filter((label) => !KEYWORDS.includes(label)).map((label) => (
    { label, detail: "function" }
  )),
];

function complete(context: CompletionContext): CompletionResult | null {
  const word = context.matchBefore(WORD);
  const tree = syntaxTree(context.state);
  if (!word && !context.explicit) return null;
  if (/Comment|String/.test(tree.resolveInner(context.pos, -1).name)) return null;
  const declared = declarations(tree, context.state.doc.toString())
    .filter(({ name }) => name !== word?.text)
    .map(({ name, kind }) => ({ label: name, detail: kind, boost: 1 }));
  return {
    from: word?.from ?? context.pos,
    options: [...declared, ...BUILT_IN],
    validFor: WHOLE_WORD,
  };
}

export const MATHPROG: Extension = LRLanguage.define({
  name: "mathprog",
  parser: parser.configure({ props: [highlighting] }),
  languageData: { commentTokens: { line: "#" }, autocomplete: complete },
}).extension;
