import { readFile } from "node:fs/promises";
import { extname, join } from "node:path";
import { RENDERER_FOLDER } from "../locations.ts";

const TYPES = new Map([
  [".html", "text/html; charset=utf-8"],
  [".js", "text/javascript; charset=utf-8"],
  [".css", "text/css; charset=utf-8"],
  [".svg", "image/svg+xml"],
  [".woff2", "font/woff2"],
]);

/** The built window is one flat folder, so a name with a separator is never one of its files. */
export async function serveAsset(path: string): Promise<Response> {
  const name = path || "index.html";
  const type = TYPES.get(extname(name));
  const content = type && /^[\w.-]+$/.test(name) &&
    await readFile(join(RENDERER_FOLDER, name)).catch(() => undefined);
  if (!content) return new Response("Not found", { status: 404 });
  return new Response(new Uint8Array(content), { headers: { "content-type": type } });
}
