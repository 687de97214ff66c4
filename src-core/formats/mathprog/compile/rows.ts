// Constraints and objectives.
import type { Constraint, Expression, Formula, Objective } from "../../../model/model.ts";
import { MOST_OBJECTIVES } from "../../reading.ts";
import { LimitExceeded, LIMITS } from "../limits.ts";
import type { Node } from "../parse.ts";
import { subscripted, toRelation } from "../values/members.ts";
import { asEmit, asNumber, type Emit, hasVariables, mistyped } from "./compiled.ts";
import type { Context } from "./context.ts";
import { compile } from "./expression.ts";
import { compileHead, type Head } from "./head.ts";
import { coefficientFault, toBound } from "./magnitudes.ts";
import type { Scope } from "./scope.ts";
import { combined, Terms } from "./terms.ts";

/** Their expressions refer to columns, which `assemble` turns into variables. */
export type Rows = { readonly constraints: Constraint[]; readonly objectives: Objective[] };

export type Generate = (rows: Rows) => void;

const STEPS_PER_ROW = 30;

/** What follows the colon. */
function bodyOf({ children }: Node): Node[] {
  const headKinds = ["Keyword", "Definition", "Alias"];
  const start = children.findIndex(({ kind }) => !headKinds.includes(kind));
  return children.slice((children.length - start) % 2 === 0 ? start + 1 : start);
}

export function compileConstraint(statement: Node, context: Context): Generate {
  const head = compileHead(statement, context);
  const { arithmetic } = context;
  const body = bodyOf(statement);
  const relations = body.filter((_, i) => i % 2 === 1).map((node) => {
    const relation = toRelation(context.source.slice(node));
    if (relation.endsWith("=")) return relation;
    throw context.source.error(node, `expected "<=", ">=" or "=", found "${relation}"`);
  });
  const sides = head.domain.compileBody((scope) => {
    scope.frame.cost += STEPS_PER_ROW;
    return body.filter((_, i) => i % 2 === 0).map((node) => compile(node, scope));
  });
  const [relation] = relations;

  let emit: Emit;
  let limits =
    (): number[] => [relation === "<=" ? -Infinity : 0, relation === ">=" ? Infinity : 0];
  if (sides.length === 2) {
    const [left, right] = sides.map(asEmit);
    emit = (terms) => {
      left(terms, 1);
      right(terms, -1);
    };
  } else {
    if (relation === "=" || relation !== relations[1]) {
      const reason = `expected "<=" twice or ">=" twice, found "${relations.join('" and "')}"`;
      throw context.source.error(body[3], reason);
    }
    const ends = relation === "<=" ? [sides[0], sides[2]] : [sides[2], sides[0]];
    const [lower, upper] = ends.map((end) =>
      hasVariables(end)
        ? mistyped(end, "a number at each end of a double inequality")
        : asNumber(end)
    );
    emit = asEmit(sides[1]);
    limits = () => [lower(), upper()];
  }

  return ({ constraints }) => {
    const tooMany = (): Error => new LimitExceeded("constraints", LIMITS.rows);
    if (constraints.length + head.domain.foreseeSize() > LIMITS.rows) throw tooMany();
    forEachRow(head, emit, (name, terms) => {
      if (constraints.length >= LIMITS.rows) throw tooMany();
      const [lower, upper] = limits().map((limit) =>
        Number.isFinite(limit) ? toBound(arithmetic.add(limit, -terms.constant), "row") : limit
      );
      if (lower === Infinity || upper === -Infinity) {
        throw context.source.error(head.span, `${name} is required to be infinite`);
      }
      constraints.push({ name, expression: toExpression(terms, 0, name, head), lower, upper });
    });
  };
}

export function compileObjective(statement: Node, context: Context): Generate {
  const head = compileHead(statement, context);
  const sense = context.source.slice(statement.children[0]) === "minimize" ? "min" : "max";
  const [body] = bodyOf(statement);
  const emit = head.domain.compileBody((scope: Scope) => asEmit(compile(body, scope)));
  return ({ objectives }) =>
    forEachRow(head, emit, (name, terms) => {
      if (objectives.length >= MOST_OBJECTIVES) {
        throw new LimitExceeded("objectives", MOST_OBJECTIVES);
      }
      const expression = toExpression(terms, terms.constant, name, head);
      const alias = head.alias?.trim();
      const label = alias && `${alias} ${name.slice(head.name.length)}`.trimEnd();
      objectives.push(label ? { name, label, sense, expression } : { name, sense, expression });
    });
}

function forEachRow(head: Head, emit: Emit, visit: (name: string, terms: Terms) => void): void {
  const { context } = head.domain.scope;
  head.domain.forEach(() => {
    const name = subscripted(head.name, head.domain.tuple());
    context.budget.countName(name);
    const terms = new Terms(context.arithmetic, context.columns);
    emit(terms, 1);
    if (Number.isNaN(terms.constant)) {
      throw context.source.error(head.span, `the constant in ${name} is undefined`);
    }
    visit(name, terms.merge());
  });
}

function toExpression(terms: Terms, constant: number, name: string, head: Head): Expression {
  const check = (value: number): void => {
    const fault = coefficientFault(value);
    if (fault) throw head.domain.scope.error(head.span, `${name} has an unusable number: ${fault}`);
  };
  const checkFormula = (formula: Formula): void => {
    if (formula.op === "number") check(formula.value);
    else if (formula.op !== "variable") formula.operands.forEach(checkFormula);
  };
  check(constant);
  terms.coefficients.forEach(check);
  terms.formulas.forEach(checkFormula);
  // Copies, because an array that grew by pushing holds spare room.
  const [indices, coefficients] = [terms.columns.slice(), terms.coefficients.slice()];
  const linear = { kind: "linear", constant: constant + 0, indices, coefficients } as const;
  if (terms.formulas.length === 0) return linear;
  return { kind: "nonlinear", linear, formula: combined("sum", terms.formulas) };
}
