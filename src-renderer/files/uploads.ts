import type { Incoming } from "../../src-main/api/contract.ts";
import { host } from "../host/mirror.svelte.ts";

/** Electron's preload script adds this; a browser does not tell where a file is. */
const { pathOfFile } = globalThis as { pathOfFile?: (file: File) => string };

export async function toIncoming(files: readonly File[]): Promise<Incoming[]> {
  const limit = host.environment?.largestUpload ?? Infinity;
  const size = files.reduce((sum, file) => sum + (pathOfFile?.(file) ? 0 : file.size), 0);
  if (size > limit) {
    throw new Error(
      `${files[0].name}: up to ${
        limit / 2 ** 20
      } MB may be dropped. Open a larger project with Open.`,
    );
  }
  return await Promise.all(files.map(async (file) => {
    const path = pathOfFile?.(file);
    return path ? { path } : { name: file.name, base64: await toBase64(file) };
  }));
}

function toBase64(file: File): Promise<string> {
  return new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = () => resolve(String(reader.result).split(",")[1] ?? "");
    reader.onerror = () => reject(new Error(`${file.name}: it could not be read as a file`));
    reader.readAsDataURL(file);
  });
}
