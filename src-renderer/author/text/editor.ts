import { autocompletion, closeBrackets, closeBracketsKeymap } from "@codemirror/autocomplete";
import { defaultKeymap, history, historyKeymap } from "@codemirror/commands";
import { bracketMatching } from "@codemirror/language";
import { forEachDiagnostic, lintGutter, setDiagnostics } from "@codemirror/lint";
import { highlightSelectionMatches, searchKeymap } from "@codemirror/search";
import { EditorView, highlightActiveLine, keymap, lineNumbers } from "@codemirror/view";
import type { Problem } from "../../../src-main/api/views.ts";
import { APPEARANCE } from "./appearance.ts";
import { MATHPROG } from "./language.ts";

// Ctrl+Enter solves, here as elsewhere.
const KEYS = [...closeBracketsKeymap, ...defaultKeymap, ...historyKeymap, ...searchKeymap]
  .filter(({ key }) => key !== "Mod-Enter");

export class Editor {
  readonly #view: EditorView;

  constructor(
    element: HTMLElement,
    text: string,
    isMathProg: boolean,
    onChange: (text: string) => void,
  ) {
    // In a shadow root CodeMirror adopts its style sheets; the page's policy forbids <style> tags.
    const root = element.attachShadow({ mode: "open" });
    this.#view = new EditorView({
      root,
      parent: root,
      doc: text,
      extensions: [
        lintGutter(),
        lineNumbers(),
        history(),
        highlightActiveLine(),
        highlightSelectionMatches(),
        bracketMatching(),
        keymap.of(KEYS),
        APPEARANCE,
        isMathProg ? [MATHPROG, autocompletion({ icons: false }), closeBrackets()] : [],
        EditorView.contentAttributes.of({ tabindex: "0", "aria-label": "Model text" }),
        EditorView.updateListener.of(({ docChanged, state }) => {
          if (docChanged) onChange(state.doc.toString());
        }),
      ],
    });
    this.#view.focus();
  }

  showProblem(place: Problem["place"]): void {
    const { state } = this.#view;
    if (!place) return this.#view.dispatch(setDiagnostics(state, []));
    const line = state.doc.line(Math.min(Math.max(1, place.line), state.doc.lines));
    const [from, to] = [place.from ?? line.from, place.to ?? line.to]
      .map((offset) => Math.min(offset, state.doc.length));
    this.#view.dispatch(
      setDiagnostics(state, [{ from, to, severity: "error", message: place.reason }]),
    );
  }

  goToProblem(): void {
    forEachDiagnostic(this.#view.state, (_, anchor, head) => {
      const effects = EditorView.scrollIntoView(anchor, { y: "center" });
      this.#view.dispatch({ selection: { anchor, head }, effects });
    });
    this.#view.focus();
  }

  destroy(): void {
    this.#view.destroy();
  }
}
