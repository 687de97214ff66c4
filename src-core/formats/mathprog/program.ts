// Sorts a model's statements: it makes the declarations, and lists what is to be run or skipped.
import { compileChecks, holdsCheck } from "./compile/checks.ts";
import { Context } from "./compile/context.ts";
import { DeclaredParameter } from "./compile/declared-parameter.ts";
import { DeclaredSet } from "./compile/declared-set.ts";
import { DeclaredVariable } from "./compile/declared-variable.ts";
import { compileHead } from "./compile/head.ts";
import { compileConstraint, compileObjective, type Generate } from "./compile/rows.ts";
import { Scope } from "./compile/scope.ts";
import { blaming } from "./limits.ts";
import { childOf, type Node, parseStatements, type Statement } from "./parse.ts";
import type { Source, Span } from "./source.ts";
import { joinWith } from "./wording.ts";

/** A constraint, an objective or a check. */
type Action = { readonly span: Span; compile(): Generate };

export type Program = {
  readonly context: Context;
  readonly variables: DeclaredVariable[];
  readonly actions: Action[];
  readonly tables: Node[];
  readonly notices: string[];
  /** Where the statements of the data section start. */
  dataFrom?: number;
};

const SKIPPED: Record<string, string> = {
  Solve: "solve",
  Display: "display",
  Printf: "printf",
  For: "for",
  TableOut: "table … OUT",
};

const BEFORE_SOLVE: Record<string, string> = {
  VariableDeclaration: "a variable",
  Constraint: "a constraint",
  Objective: "an objective",
  Solve: 'a second "solve"',
};

export function declareAll(source: Source): Program {
  const context = new Context(source);
  const program: Program = { context, variables: [], actions: [], tables: [], notices: [] };
  const skipped = new Set<string>();
  for (const statement of parseStatements(source)) {
    const { kind, span } = statement;
    const isAfterSolve = statement.from > context.solveAt;
    if (isAfterSolve && kind in BEFORE_SOLVE) {
      const line = source.lineOf(context.solveAt);
      throw source.error(span, `${BEFORE_SOLVE[kind]} cannot follow the "solve" of line ${line}`);
    }
    if (kind === "Solve") context.solveAt = statement.from;
    if (kind in SKIPPED) skipped.add(SKIPPED[kind]);
    else if (isAfterSolve && kind !== "DataSection" && kind !== "EndStatement") {
      skipped.add("all that follows solve");
    }
    blaming(source, span, () => take(statement, program));
  }
  if (skipped.size > 0) {
    program.notices.push(`Skipped as no part of the problem: ${joinWith("and", [...skipped])}.`);
  }
  return program;
}

function take({ kind, from, span, node }: Statement, program: Program): void {
  const { context } = program;
  const { source } = context;
  const isBeforeSolve = from < context.solveAt;
  switch (kind) {
    // These are declared even after `solve`, since the data section may hold their values.
    case "SetDeclaration":
    case "ParameterDeclaration": {
      const declaration = node();
      const Declared = declaration.kind === "SetDeclaration" ? DeclaredSet : DeclaredParameter;
      new Declared(compileHead(declaration, context), declaration);
      break;
    }
    case "VariableDeclaration":
      program.variables.push(new DeclaredVariable(compileHead(node(), context)));
      break;
    case "Constraint":
      context.declare({ kind: "constraint", name: source.slice(span), span });
      program.actions.push({ span, compile: () => compileConstraint(node(), context) });
      break;
    case "Objective":
      context.declare({ kind: "objective", name: source.slice(span), span });
      program.actions.push({ span, compile: () => compileObjective(node(), context) });
      break;
    case "Check":
    case "For":
      if (!isBeforeSolve || !holdsCheck(node())) break;
      program.actions.push({ span, compile: () => compileChecks(node(), new Scope(context)) });
      break;
    case "TableIn":
      if (isBeforeSolve) program.tables.push(node());
      break;
    case "DataSection":
      program.dataFrom = childOf(node(), "UnreadData")?.from;
      break;
    case "EndStatement": {
      const ignored = childOf(node(), "Ignored");
      if (ignored) program.notices.push(source.ignoredAfterEnd(ignored.from));
    }
  }
}
