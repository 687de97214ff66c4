// The host on loopback. Any page in the user's browser, and any user of the machine, can reach that
// address, so a request needs this launch's token and must name our own host and origin.
import { Buffer } from "node:buffer";
import { randomBytes, timingSafeEqual } from "node:crypto";
import type { Host } from "../../host.ts";

export type BrowserServer = { readonly url: string; close(): Promise<void> };

const LOOPBACK = "127.0.0.1";

export function serveOnLoopback(host: Host): BrowserServer {
  // In the path, not in a cookie: browsers share cookies between all ports of a host.
  const mount = `/${randomBytes(24).toString("base64url")}/`;
  const server: Deno.HttpServer<Deno.NetAddr> = Deno.serve(
    { hostname: LOOPBACK, port: 0, onListen: () => {} },
    (request) =>
      isOurs(request, `${LOOPBACK}:${server.addr.port}`, mount)
        ? host.handle(request, mount)
        : new Response("Open the address that Frontier Studio printed when it started.", {
          status: 403,
        }),
  );
  return {
    url: `http://${LOOPBACK}:${server.addr.port}${mount}`,
    async close(): Promise<void> {
      await host.close();
      await server.shutdown();
    },
  };
}

function isOurs({ url, headers }: Request, authority: string, mount: string): boolean {
  if (headers.get("host") !== authority) return false;
  const origin = headers.get("origin");
  // Browsers always name the origin of a POST; other programs need not.
  if (origin !== null && origin !== `http://${authority}`) return false;
  const given = Buffer.from(new URL(url).pathname).subarray(0, mount.length);
  return given.length === mount.length && timingSafeEqual(given, Buffer.from(mount));
}
