import { join } from "node:path";
import ts from "typescript";
import { APP_FOLDER } from "../src-main/locations.ts";

/** What Node 20 has, and what newer-built-ins.ts adds to it. */
const BUILT_INS = [
  "es2023",
  "dom",
  "esnext.disposable",
  "es2024.collection",
  "es2024.object",
  "es2024.promise",
];

/** The library's sources, as TypeScript sees them on the oldest runtime that they serve. */
export function libraryProgram(options: ts.CompilerOptions = {}): ts.Program {
  return ts.createProgram([join(APP_FOLDER, "src-core", "mod.ts")], {
    strict: true,
    target: ts.ScriptTarget.ES2023,
    module: ts.ModuleKind.NodeNext,
    lib: BUILT_INS.map((name) => `lib.${name}.d.ts`),
    types: [],
    allowImportingTsExtensions: true,
    declaration: true,
    emitDeclarationOnly: true,
    ...options,
  });
}

/** Uses of built-ins that are too new for the library. */
export function tooNewForLibrary(): string {
  const program = libraryProgram();
  const found = program.getSourceFiles().filter((file) => !file.isDeclarationFile)
    .flatMap((file) => program.getSemanticDiagnostics(file))
    .filter(({ code }) => UNKNOWN_NAME_CODES.includes(code));
  return ts.formatDiagnostics(found, ts.createCompilerHost({}));
}

const UNKNOWN_NAME_CODES = [2304, 2339, 2550, 2551, 2583, 2693];
