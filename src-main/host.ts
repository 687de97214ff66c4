// The whole back end as one function from a request to a response, for any shell to mount.
import { availableParallelism } from "node:os";
import { LARGEST_MODEL_BYTES } from "../src-core/formats/format.ts";
import { serveAsset } from "./api/assets.ts";
import type { Routes } from "./api/contract.ts";
import { dispatch } from "./api/dispatch.ts";
import { EventStreams } from "./api/event-stream.ts";
import { createRoutes } from "./api/routes.ts";
import type { Environment, HostEvent } from "./api/views.ts";
import { DATA_EXTENSIONS, OPENABLE_EXTENSIONS } from "./files/input.ts";
import { servePreview } from "./report/preview.ts";
import type { Shell } from "./shell.ts";
import { Reader } from "./sources/reader.ts";
import { Workspace } from "./workspace.ts";

const HEADERS = {
  "content-security-policy": "default-src 'none'; script-src 'self'; style-src 'self'; " +
    "img-src 'self'; font-src 'self'; connect-src 'self'; frame-src 'self'; " +
    "base-uri 'none'; form-action 'none'; frame-ancestors 'none'",
  "x-content-type-options": "nosniff",
  "referrer-policy": "same-origin",
  "cache-control": "no-store",
};

export class Host {
  readonly workspace: Workspace;
  readonly #events = new EventStreams();
  readonly #reader = new Reader();
  readonly #routes: Routes;
  readonly #environment: Environment;

  constructor(dataFolder: string, shell: Shell = {}) {
    this.workspace = new Workspace(dataFolder, this.#reader, (event) => this.send(event));
    this.#routes = createRoutes(this.workspace, shell);
    this.#environment = {
      native: shell.dialogs !== undefined,
      cores: availableParallelism(),
      extensions: [...OPENABLE_EXTENSIONS],
      dataExtensions: [...DATA_EXTENSIONS],
      largestUpload: LARGEST_MODEL_BYTES,
    };
  }

  /** Answers a request whose path starts with `mount`. The shell decides who may ask. */
  async handle(request: Request, mount: string = "/"): Promise<Response> {
    const response = await this.#route(request, new URL(request.url).pathname.slice(mount.length));
    for (const [name, value] of Object.entries(HEADERS)) {
      if (!response.headers.has(name)) response.headers.set(name, value);
    }
    return response;
  }

  send(event: HostEvent): void {
    this.#events.send(event);
  }

  /** Stops any run, keeping what it found, and closes the project. */
  async close(): Promise<void> {
    this.#events.close();
    await this.workspace.quit();
    this.#reader.close();
  }

  #route(request: Request, path: string): Response | Promise<Response> {
    if (request.method === "POST" && path.startsWith("api/")) {
      return dispatch(this.#routes, path.slice("api/".length), request);
    }
    if (request.method !== "GET") return new Response("Method not allowed", { status: 405 });
    if (path === "api/report") {
      return servePreview(this.workspace, new URL(request.url).searchParams);
    }
    if (path !== "api/events") return serveAsset(path);
    const stream = this.#events.open([
      { type: "environment", environment: this.#environment },
      ...this.workspace.state(),
    ]);
    return new Response(stream, { headers: { "content-type": "application/x-ndjson" } });
  }
}
