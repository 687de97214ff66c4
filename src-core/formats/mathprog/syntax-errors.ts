// Says why a text does not parse, by parsing it again up to the fault and asking what could follow.
import { ContextTracker, type LRParser, type Stack } from "@lezer/lr";
import { LIMITS } from "./limits.ts";
import type { Source, SourceError, Span } from "./source.ts";
import { isSpace } from "./syntax/characters.ts";
import * as terms from "./syntax/terms.ts";
import { RESERVED, STATEMENT_WORDS } from "./syntax/tokens.ts";
import { joinWith, suggestion } from "./wording.ts";

const TOKEN = /s\.t\.|[\p{L}\p{M}\d_]+|[:<>=!]=|<>|\.\.|\/\*|"[^"\n]*"|'[^'\n]*'|[^]/uy;
const STATEMENT_STARTS = [...STATEMENT_WORDS.keys(), "subject", "s.t."];
const ATTRIBUTES = ["integer", "binary", "symbolic", "default", "dimen", "within"];
/** AMPL has these and MathProg does not, and textbooks use them. */
const AMPL_ONLY = new Map([
  ...["option", "model", "reset", "include", "expand"].map((word) =>
    [word, "leave it out"] as const
  ),
  ...["let", "fix"].map((word) => [word, "use data or a constraint"] as const),
  ...["ordered", "circular"].map((word) => [word, "number the members instead"] as const),
]);

function amplHint(word: string): string {
  const advice = AMPL_ONLY.get(word);
  return advice ? `; "${word}" is AMPL but not MathProg: ${advice}` : "";
}

type Stop = {
  /** The last token that was accepted. */
  previous: Span;
  isFirstWord: boolean;
  /** Lezer abandons a text that nests thousands of levels deep, and then finds a fault in it. */
  isTooDeep: boolean;
  expected: string[];
};

function replay(text: string, parser: LRParser, stuckAt: number): Stop {
  const stop = { previous: { from: 0, to: 0 }, isFirstWord: false, isTooDeep: false };
  let [openBrackets, closedAtOnce] = [0, 0];
  let [stack, from, lastCharacter]: [Stack | undefined, number, string] = [undefined, 0, ";"];
  const contextTracker = new ContextTracker({
    start: null,
    shift(context, term, shifted): null {
      stack = shifted;
      const isComment = term === terms.LineComment || term === terms.BlockComment;
      if (!isComment && !isSpace(text.charCodeAt(from))) {
        stop.previous = { from, to: shifted.pos };
        stop.isFirstWord = lastCharacter === ";" && term === terms.name;
        lastCharacter = text[shifted.pos - 1];
        openBrackets += Number("([{".includes(text[from])) -
          Number(")]}".includes(text[from]));
      }
      [from, closedAtOnce] = [shifted.pos, 0];
      stop.isTooDeep ||= openBrackets > LIMITS.nesting;
      return context;
    },
    reduce(context, term): null {
      if (parser.nodeSet.types[term]?.isAnonymous === false) closedAtOnce++;
      stop.isTooDeep ||= closedAtOnce > LIMITS.nesting;
      return context;
    },
  });
  const parse = parser.configure({ contextTracker }).startParse(text);
  while (parse.parsedPos < stuckAt) parse.advance();
  const expected = expectations((term) => stack?.canShift(term) ?? term === terms.kwSet, parser);
  try {
    // The step that fails is also the one that abandons a deep text.
    parse.advance();
  } catch (error) {
    if (!(error instanceof SyntaxError)) throw error;
  }
  return { ...stop, expected };
}

function expectations(canFollow: (term: number) => boolean, { nodeSet }: LRParser): string[] {
  const marks = (...names: string[]): string[] =>
    names.filter((name) => canFollow(nodeSet.types.find((type) => type.name === name)!.id))
      .map((name) => `"${name}"`);
  const when = (term: number, words: string): string[] => canFollow(term) ? [words] : [];
  if (canFollow(terms.kwSet)) return ["a statement"];
  if (canFollow(terms.kwCheck)) return ["check, display, printf or for", ...marks("}")];
  if (canFollow(terms.Number)) return ["an expression"];
  if (canFollow(terms.name)) return ["a name"];
  const endings = [...when(terms.kwThen, '"then"'), ...marks(":", ")", "]", "}", ";")];
  const expected = [
    ...when(terms.kwCross, "an operator"),
    ...canFollow(terms.kwDefault) ? ['":="', '"default"'] : when(terms.kwInteger, "a bound"),
    ...endings.length === 0 ? when(terms.Relation, '"<=", ">=", "="') : [],
    ...when(terms.kwTableIn, '"IN"'),
    ...when(terms.kwTableOut, '"OUT"'),
    ...endings,
  ];
  if (expected.length > 0) return expected;
  return [...when(terms.kwIn, '"in" or "within"'), ...marks("{", "[", "-")];
}

function hint(word: string, before: string, expected: readonly string[]): string {
  if (expected.includes("a name") && RESERVED.has(word)) return ", which is a reserved word";
  if (/^[“”‘’]/.test(word)) return "; use straight quotes";
  if (expected.includes("an operator") && /^[\d.]+$/.test(before) && /^[\p{L}(]/u.test(word)) {
    return '; write "*" to multiply';
  }
  if (word === "=" && expected.includes('":="')) return '; write ":=" to give a value';
  if (before === "data") return "; a data file is given beside the model (--data)";
  return expected.includes('";"') ? amplHint(word) || suggestion(word, ATTRIBUTES) : "";
}

export function syntaxError(source: Source, parser: LRParser, stuckAt: number): SourceError {
  const stop = replay(source.text, parser, stuckAt);
  TOKEN.lastIndex = stuckAt;
  const word = TOKEN.exec(source.text)?.[0] ?? "";
  const span = { from: stuckAt, to: stuckAt + word.length };
  const before = source.slice(stop.previous);
  if (stop.isTooDeep || isSpace(word.charCodeAt(0))) return tooDeep(source, span);
  if (word === '"' || word === "'") {
    return source.error(span, `expected a closing ${word} on this line, found none`);
  }
  const comment = word === "/*" ? stuckAt : before + word === "/*" ? stop.previous.from : -1;
  if (comment >= 0) {
    const opening = { from: comment, to: comment + 2 };
    return source.error(opening, 'expected "*/" to close this comment, found the end of the file');
  }
  if (stop.isFirstWord) {
    const near = before === "st"
      ? '; did you mean "s.t."?'
      : amplHint(before) || suggestion(before, STATEMENT_STARTS);
    const reason = 'expected a statement, or ":" after the name of a constraint; ' +
      `found ${source.quote(stop.previous)} and then ${source.quote(span)}${near}`;
    return source.error(stop.previous, reason);
  }
  const { expected } = stop;
  const startsAnew = word === "" || STATEMENT_STARTS.includes(word) ||
    (/^\p{L}/u.test(word) && source.lineOf(stuckAt) > source.lineOf(stop.previous.from));
  if (startsAnew && expected.includes('";"')) {
    const reason = `a semicolon is missing: expected ";" after ${source.quote(stop.previous)}`;
    return source.error(stop.previous, `${reason}, found ${source.quote(span)}`);
  }
  const reason = `expected ${joinWith("or", expected)}, found ${source.quote(span)}`;
  return source.error(word ? span : stop.previous, reason + hint(word, before, expected));
}

export function tooDeep(source: Source, span: Span): SourceError {
  const reason = `expressions are nested deeper than the limit of ${LIMITS.nesting} levels`;
  return source.error(span, reason);
}
