// Imports run one way: shells → host → core. The window may use the host's types and the core's pure
// model, frontier and grammar code, but nothing that solves or stores.
import { readdirSync, readFileSync } from "node:fs";
import { join, posix, sep } from "node:path";
import ts from "typescript";

type Rule = { importer: RegExp; allowed: RegExp; typesOnly?: RegExp };

/** The first rule that matches a file applies. Packages and built-ins appear under their names. */
const RULES: readonly Rule[] = [
  {
    importer: /^src-core\/(model|frontier)\//,
    allowed: /^src-core\/(model\/|frontier\/|[\w-]+\.ts$)(?<!mod\.ts)/,
  },
  {
    importer: /^src-core\//,
    allowed: /^(?!src-main\/|src-renderer\/|build\/|test\/|node:|electron$|better-sqlite3$)/,
  },
  { importer: /^src-main\/shells\/electron\//, allowed: /^(src-(core|main)\/|node:|electron$)/ },
  { importer: /^src-main\/shells\//, allowed: /^(?!src-renderer\/|build\/|test\/|electron$)/ },
  {
    importer: /^src-main\//,
    allowed: /^(?!src-main\/shells\/|src-renderer\/|build\/|test\/|electron$)/,
  },
  {
    importer: /^src-renderer\//,
    allowed:
      /^(src-renderer\/|src-core\/(model|frontier|formats\/mathprog\/syntax)\/|svelte|zod\/mini$|chart\.js|@(lucide|codemirror|lezer)\/|@fontsource)/,
    typesOnly: /^(src-main\/api\/(contract|views)|src-core\/tables\/(setup|preview))\.ts$/,
  },
];

/** The forbidden imports of one file, given by its path from the project's folder. */
export function wrongImports(path: string, text: string): string[] {
  const rule = RULES.find(({ importer }) => importer.test(path));
  if (!rule) return [];
  const script = path.endsWith(".svelte")
    ? [...text.matchAll(/<script[^>]*>(.*?)<\/script>/gs)].map((match) => match[1]).join("\n")
    : text;
  const wrong = ts.preProcessFile(script).importedFiles.flatMap(({ fileName, pos }) => {
    const target = fileName.startsWith(".") ? posix.join(posix.dirname(path), fileName) : fileName;
    const isTypeOnly = /\b(import|export) type [^;]*$/.test(script.slice(0, pos));
    const fine = rule.allowed.test(target) || (isTypeOnly && rule.typesOnly?.test(target));
    return fine ? [] : [`${path} may not import ${target}`];
  });
  // Electron runs the core and the host too.
  const usesDeno = /\bDeno\.\w/.test(script) && !/^src-main\/shells\/(browser|cli)\//.test(path);
  return usesDeno ? [...wrong, `${path} may not use Deno's own API`] : wrong;
}

export function wrongImportsIn(root: string): string[] {
  return ["src-core", "src-main", "src-renderer"].flatMap((folder) =>
    readdirSync(join(root, folder), { recursive: true, encoding: "utf8" })
      .filter((name) => /\.(ts|svelte)$/.test(name))
      .map((name) => posix.join(folder, ...name.split(sep)))
      .flatMap((path) => wrongImports(path, readFileSync(join(root, path), "utf8")))
  );
}
