// The ways in which the system asks for the app: its command line, a second start, and macOS's event.
import { resolve } from "node:path";
import process from "node:process";
import { fileURLToPath } from "node:url";
import { app } from "electron";

/** Shows the window, with this file if there is one. It must not reject. */
type Answer = (file?: string) => Promise<void>;

/** Holds requests until there is a window, and then answers them one at a time. */
export class Summons {
  readonly #answer = Promise.withResolvers<Answer>();
  #answered: Promise<void> = Promise.resolve();

  /** Call it before Electron is ready. False if a running app has taken over our request. */
  claim(): boolean {
    const file = fileIn(process.argv);
    // Chromium reorders the arguments that it passes on, so the file travels apart from them.
    if (!app.requestSingleInstanceLock({ file })) return false;
    if (file) this.add(file);
    app.on("second-instance", (_event, _argv, _folder, data) => {
      const { file } = (data ?? {}) as { file?: unknown };
      this.add(typeof file === "string" ? file : undefined);
    });
    app.on("open-file", (event, path) => {
      event.preventDefault();
      this.add(path);
    });
    return true;
  }

  add(file?: string): void {
    this.#answered = this.#answered.then(async () => (await this.#answer.promise)(file));
  }

  answerWith(answer: Answer): void {
    this.#answer.resolve(answer);
  }
}

function fileIn(argv: readonly string[]): string | undefined {
  // An unpackaged Electron is first told the app's folder.
  const word = argv.filter((word) => !word.startsWith("-")).at(app.isPackaged ? 1 : 2);
  // Linux desktops may pass a URL.
  return word && (word.startsWith("file:///") ? fileURLToPath(word) : resolve(word));
}
