// What `npm run package` gives to electron-builder.
import { join } from "node:path";
import process from "node:process";
import { getCurrentFuseWire } from "@electron/fuses";
import type { Configuration } from "electron-builder";
import { APP_ID } from "./src-main/shells/electron/identity.ts";

const config: Configuration = {
  appId: APP_ID,
  // A deb must name a home page and a maintainer. The project has neither, so the domain is a reserved one.
  extraMetadata: {
    homepage: "https://example.com/frontier-studio",
    author: { name: "Frontier Studio", email: "frontier-studio@example.com" },
    desktopName: "frontier-studio.desktop",
  },
  directories: { output: "release", buildResources: "build/icons" },
  artifactName: "${name}-${version}-${os}-${arch}.${ext}",
  publish: null,

  // Threads, ES modules, WebAssembly and SQLite then load from plain files, as they do in the tests.
  asar: false,
  // SQLite comes prebuilt for Node-API, which Electron shares with Node.
  npmRebuild: false,
  files: [
    "dist/*.{js,cjs}",
    "dist/renderer",
    "examples",
    "!dist/cli.js",
    "!**/node_modules/{deno,@deno,node-addon-api}{,/**}",
    "!**/node_modules/better-sqlite3/{deps,src}{,/**}",
    "!**/node_modules/better-sqlite3/prebuilds/!(${platform}-${arch}).node",
    // The queue's optional accelerator, which has a binary for each C library.
    "!**/node_modules/{msgpackr-extract,@msgpackr-extract}{,/**}",
    "!**/*.{ts,mts,cts,map}",
  ],
  electronFuses: {
    runAsNode: false,
    enableNodeOptionsEnvironmentVariable: false,
    enableNodeCliInspectArguments: false,
    grantFileProtocolExtraPrivileges: false,
    resetAdHocDarwinSignature: true,
  },
  // A placeholder for Electron, given as `electronDist` to see what gets packed, may have no fuses.
  async afterExtract({ appOutDir, electronPlatformName, packager: { config } }) {
    if (!config.electronDist || electronPlatformName !== "linux") return;
    await getCurrentFuseWire(join(appOutDir, "electron")).catch(() => {
      console.error("This distribution of Electron has no fuses to set.");
      Object.assign(config, { electronFuses: null });
    });
  },

  fileAssociations: {
    ext: "frontier",
    name: "Frontier Studio project",
    description: "Frontier Studio project",
    mimeType: "application/x-frontier-studio",
    role: "Editor",
    rank: "Owner",
  },

  win: { target: "nsis", icon: "icon.ico" },
  // The association needs an install for all users.
  nsis: { oneClick: false, perMachine: true, allowToChangeInstallationDirectory: true },
  mac: {
    target: "dmg",
    icon: "icon.icns",
    category: "public.app-category.productivity",
    // Apple silicon runs nothing unsigned, so without a certificate the signature is ad hoc.
    ...!process.env.CSC_LINK && !process.env.CSC_NAME && { identity: "-", hardenedRuntime: false },
  },
  linux: {
    target: ["AppImage", "deb"],
    icon: "linux",
    category: "Office",
    synopsis: "Choose between conflicting goals",
    syncDesktopName: true,
  },
  // By default its menu entry would turn the sandbox off everywhere.
  appImage: { executableArgs: [] },
};

export default config;
