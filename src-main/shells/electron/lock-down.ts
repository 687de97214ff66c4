// Electron's security checklist, for one window that shows only our own page.
import { app, protocol, session } from "electron";

const ORIGIN = "app://frontier";
export const HOME: string = `${ORIGIN}/`;
const PREVIEW = `${HOME}api/report`;

/** Before Electron is ready. */
export function lockDown(): void {
  protocol.registerSchemesAsPrivileged([
    {
      scheme: "app",
      privileges: { standard: true, secure: true, supportFetchAPI: true, stream: true },
    },
  ]);
  // An AppImage passes this switch where Linux allows it no sandbox, and could not start with one.
  if (!app.commandLine.hasSwitch("no-sandbox")) app.enableSandbox();
  app.on("web-contents-created", (_event, contents) => {
    contents.setWindowOpenHandler(() => ({ action: "deny" }));
    contents.on("will-attach-webview", (event) => event.preventDefault());
    contents.on("will-navigate", (event) => event.preventDefault());
    contents.on("will-frame-navigate", (event) => {
      if (event.isMainFrame || event.url.split("?")[0] !== PREVIEW) event.preventDefault();
    });
  });
}

/** Once it is ready. There is no IPC, so this is the only way from the page to the host. */
export function mount(handle: (request: Request) => Promise<Response>): void {
  protocol.handle("app", (request: Request & { initiatorOrigin?: string }) => {
    if (!request.url.startsWith(HOME)) return new Response(null, { status: 404 });
    // What Electron itself asks for has no initiator.
    const { initiatorOrigin = ORIGIN } = request;
    return initiatorOrigin === ORIGIN ? handle(request) : new Response(null, { status: 403 });
  });
  session.defaultSession.setPermissionRequestHandler((_contents, permission, grant, details) =>
    grant(isAllowed(permission, details.requestingUrl))
  );
  session.defaultSession.setPermissionCheckHandler((_contents, permission, origin) =>
    isAllowed(permission, origin)
  );
}

function isAllowed(permission: string, address: string): boolean {
  return permission === "clipboard-sanitized-write" && `${address}/`.startsWith(HOME);
}
