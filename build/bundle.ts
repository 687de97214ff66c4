// Builds dist/: the window, and the host as JavaScript for Electron and the command line.
import { createHash } from "node:crypto";
import { existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join, relative } from "node:path";
import type { BuildEnvironmentOptions, InlineConfig } from "vite";
import { markBuilt, sourceTimes } from "../bin/freshness.js";
import { APP_FOLDER, BUNDLE_FOLDER, RENDERER_FOLDER } from "../src-main/locations.ts";

const SOURCES = ["src-core", "src-main", "src-renderer", "build"];
const STAMP = join(BUNDLE_FOLDER, "sources.sha256");

const inProject = (path: string): string => join(APP_FOLDER, path);

export async function bundleIfStale(): Promise<void> {
  const times = sourceTimes(), fingerprint = fingerprintSources();
  if (existsSync(STAMP) && readFileSync(STAMP, "utf8") === fingerprint) return markBuilt(times);
  console.error("Building the app…");
  rmSync(BUNDLE_FOLDER, { recursive: true, force: true });
  const { build } = await import("vite");
  for (const config of [await windowConfig(), HOST, PRELOAD]) {
    await build({ configFile: false, logLevel: "warn", publicDir: false, ...config });
  }
  writeFileSync(STAMP, fingerprint);
  markBuilt(times);
}

async function windowConfig(): Promise<InlineConfig> {
  const { svelte } = await import("@sveltejs/vite-plugin-svelte");
  return {
    root: inProject("src-renderer"),
    base: "./",
    plugins: [svelte({ configFile: false })],
    // The content security policy allows no inlined assets.
    build: {
      outDir: RENDERER_FOLDER,
      assetsDir: "",
      assetsInlineLimit: 0,
      emptyOutDir: false,
      chunkSizeWarningLimit: 1000,
    },
  };
}

function forHost(rolldownOptions: BuildEnvironmentOptions["rolldownOptions"]): InlineConfig {
  return {
    root: APP_FOLDER,
    build: {
      ssr: true,
      target: "node24",
      outDir: BUNDLE_FOLDER,
      emptyOutDir: false,
      rolldownOptions,
    },
  };
}

// Flat, because threads are started from beside their caller (src-main/threads.ts).
const HOST = forHost({
  input: {
    "cli": inProject("src-main/shells/cli/main.ts"),
    "electron": inProject("src-main/shells/electron/main.ts"),
    "question-thread": inProject("src-main/questions/question-thread.ts"),
    "reader-thread": inProject("src-main/sources/reader-thread.ts"),
    "run-thread": inProject("src-main/runs/run-thread.ts"),
    "solver-thread": inProject("src-main/runs/solver-thread.ts"),
  },
  output: { entryFileNames: "[name].js", chunkFileNames: "[name]-[hash].js" },
});

// A sandboxed preload script must be CommonJS.
const PRELOAD = forHost({
  input: inProject("src-main/shells/electron/preload.ts"),
  output: { format: "cjs", entryFileNames: "preload.cjs" },
});

function fingerprintSources(): string {
  const files = SOURCES
    .flatMap((folder) => readdirSync(inProject(folder), { recursive: true, withFileTypes: true }))
    .filter((entry) => entry.isFile())
    .map((entry) => join(entry.parentPath, entry.name));
  const hash = createHash("sha256");
  for (const file of [...files.sort(), inProject("package-lock.json")]) {
    hash.update(relative(APP_FOLDER, file)).update(readFileSync(file));
  }
  return hash.digest("hex");
}

if (import.meta.main) await bundleIfStale();
