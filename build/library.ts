// Builds the app, and the core as a library with declarations in dist/library/.
import { existsSync, mkdirSync, writeFileSync } from "node:fs";
import { dirname, join, relative } from "node:path";
import { APP_FOLDER, BUNDLE_FOLDER } from "../src-main/locations.ts";
import { bundleIfStale } from "./bundle.ts";

const CORE = join(APP_FOLDER, "src-core");
const LIBRARY = join(BUNDLE_FOLDER, "library");
const NEWER_BUILT_INS = join(APP_FOLDER, "build", "newer-built-ins.ts");

async function writeDeclarations(): Promise<void> {
  const { libraryProgram } = await import("./library-program.ts");
  libraryProgram({ noCheck: true }).emit(undefined, (path, text) => {
    const file = join(LIBRARY, relative(CORE, path));
    mkdirSync(dirname(file), { recursive: true });
    // TypeScript leaves the sources' extension in declarations.
    writeFileSync(file, text.replace(/((?:from |import\()"\.[^"]*)\.ts"/g, '$1.js"'));
  });
}

async function writeCode(): Promise<void> {
  const { build } = await import("vite");
  await build({
    configFile: false,
    logLevel: "warn",
    publicDir: false,
    root: APP_FOLDER,
    build: {
      ssr: true,
      target: "node20",
      outDir: LIBRARY,
      emptyOutDir: false,
      rolldownOptions: {
        input: join(CORE, "mod.ts"),
        output: { entryFileNames: "[name].js", chunkFileNames: "[name]-[hash].js" },
        transform: {
          inject: {
            "Map.groupBy": [NEWER_BUILT_INS, "groupIntoMap"],
            "Object.groupBy": [NEWER_BUILT_INS, "groupIntoObject"],
            "Promise.withResolvers": [NEWER_BUILT_INS, "withResolvers"],
          },
        },
      },
    },
  });
}

// A stale bundle is deleted with its library, and the code is written last.
await bundleIfStale();
if (!existsSync(join(LIBRARY, "mod.js"))) {
  console.error("Building the library…");
  await writeDeclarations();
  await writeCode();
}
