// `check` statements, also inside `for`.
import { childOf, type Node } from "../parse.ts";
import { asLogical } from "./compiled.ts";
import { compile } from "./expression.ts";
import { Indexing } from "./indexing.ts";
import type { Scope } from "./scope.ts";

export function holdsCheck({ kind, children }: Node): boolean {
  return kind === "Check" || (kind === "For" && children.some(holdsCheck));
}

export function compileChecks(statement: Node, outer: Scope): () => void {
  const isLoop = statement.kind === "For";
  const hasDomain = isLoop || statement.children.length === 3;
  const domain = new Indexing(hasDomain ? childOf(statement, "Indexing") : undefined, outer);
  const visit = domain.compileBody((scope): () => void => {
    if (isLoop) {
      const checks = statement.children.filter(holdsCheck).map((node) =>
        compileChecks(node, scope)
      );
      return () => checks.forEach((check) => check());
    }
    const condition = statement.children.at(-1)!;
    const holds = asLogical(compile(condition, scope));
    return () => {
      if (!holds()) {
        scope.fail(condition, `the check ${scope.context.source.quote(condition)} fails`);
      }
    };
  });
  return () => domain.forEach(visit);
}
