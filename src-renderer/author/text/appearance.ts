// Colours come from the page's tokens, so the editor follows light and dark by itself.
import { HighlightStyle, syntaxHighlighting } from "@codemirror/language";
import type { Extension } from "@codemirror/state";
import { EditorView } from "@codemirror/view";
import { tags } from "@lezer/highlight";

const THEME = EditorView.theme({
  "&": { height: "100%", fontSize: "0.875rem" },
  "&.cm-focused": { outline: "none" },
  ".cm-scroller": { fontFamily: "var(--font-code)", lineHeight: "1.6", scrollbarWidth: "thin" },
  ".cm-content": { padding: "var(--space-3) 0", caretColor: "var(--ink)" },
  ".cm-gutters": { border: "0", background: "var(--surface)", color: "var(--ink-soft)" },
  ".cm-lineNumbers .cm-gutterElement": { paddingRight: "var(--space-3)" },
  ".cm-activeLine": { background: "color-mix(in srgb, var(--ink) 4%, transparent)" },
  ".cm-selectionMatch, &.cm-focused .cm-matchingBracket": { background: "var(--accent-soft)" },
  // CodeMirror's own marks are inline images, which the page's policy forbids.
  ".cm-lintRange-error": {
    backgroundImage: "none",
    backgroundColor: "var(--danger-soft)",
    textDecoration: "underline wavy var(--danger)",
  },
  ".cm-lint-marker-error": {
    content: "normal",
    width: "0.5rem",
    height: "0.5rem",
    margin: "0.45rem 0.25rem",
    borderRadius: "1rem",
    background: "var(--danger)",
  },
  ".cm-tooltip, .cm-panels": { background: "var(--surface)", color: "var(--ink)" },
  ".cm-tooltip": {
    overflow: "hidden",
    border: "1px solid var(--line)",
    borderRadius: "var(--radius-s)",
    boxShadow: "var(--shadow)",
  },
  ".cm-tooltip.cm-tooltip-autocomplete > ul": { fontFamily: "var(--font-code)" },
  ".cm-tooltip.cm-tooltip-autocomplete > ul > li": { padding: "var(--space-1) var(--space-2)" },
  ".cm-tooltip-autocomplete ul li[aria-selected]": {
    background: "var(--accent)",
    color: "var(--on-accent)",
  },
  ".cm-button, .cm-textfield": { background: "var(--surface)", color: "inherit" },
});

const COLOURS = HighlightStyle.define([
  { tag: tags.keyword, color: "var(--accent)", fontWeight: "600" },
  { tag: tags.comment, color: "var(--ink-soft)", fontStyle: "italic" },
  { tag: tags.string, color: "var(--proven)" },
  { tag: tags.number, color: "var(--caution)" },
  { tag: tags.definition(tags.variableName), fontWeight: "650" },
  { tag: tags.function(tags.variableName), color: "var(--accent)" },
]);

export const APPEARANCE: Extension = [THEME, syntaxHighlighting(COLOURS)];
