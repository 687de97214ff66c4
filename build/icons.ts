// `npm run icons`: draws the logo at every size that an installer needs, into build/icons/.
import { Buffer } from "node:buffer";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { chromium } from "playwright-core";
import { APP_FOLDER } from "../src-main/locations.ts";
import { findChromium } from "./chromium.ts";

const FOLDER = join(APP_FOLDER, "build", "icons");
const LOGO = readFileSync(join(APP_FOLDER, "src-renderer", "ui", "logo.svg"), "base64");

const WINDOWS_SIZES = [16, 24, 32, 48, 64, 256];
const LINUX_SIZES = [16, 32, 48, 64, 128, 256, 512];
const MAC_SIZES = { ic11: 32, ic12: 64, ic07: 128, ic08: 256, ic09: 512, ic10: 1024 };
/** Icons in the Dock leave this much of each side empty. */
const MAC_MARGIN = 0.1;

const browser = await chromium.launch({ executablePath: findChromium() });

async function draw(size: number, margin: number = 0): Promise<Buffer> {
  const page = await browser.newPage({ viewport: { width: size, height: size } });
  const inset = Math.round(size * margin);
  await page.setContent(
    `<img src="data:image/svg+xml;base64,${LOGO}" width="${size - 2 * inset}"
      style="position: fixed; top: ${inset}px; left: ${inset}px">`,
  );
  return await page.screenshot({ omitBackground: true }).finally(() => page.close());
}

/** A directory of 16-byte entries, and then the pictures. */
async function windowsIcon(): Promise<Buffer> {
  const directory = Buffer.alloc(6 + 16 * WINDOWS_SIZES.length), parts: Buffer[] = [directory];
  directory.writeUInt16LE(1, 2);
  directory.writeUInt16LE(WINDOWS_SIZES.length, 4);
  for (const [index, size] of WINDOWS_SIZES.entries()) {
    const picture = await draw(size), entry = directory.subarray(6 + 16 * index);
    entry.set([size % 256, size % 256, 0, 0, 1, 0, 32, 0]);
    entry.writeUInt32LE(picture.length, 8);
    entry.writeUInt32LE(Buffer.concat(parts).length, 12);
    parts.push(picture);
  }
  return Buffer.concat(parts);
}

/** A chunk of chunks, each with its type and length. */
async function macIcon(): Promise<Buffer> {
  const chunk = (type: string, content: Buffer): Buffer => {
    const whole = Buffer.concat([Buffer.from(type), Buffer.alloc(4), content]);
    whole.writeUInt32BE(whole.length, 4);
    return whole;
  };
  const pictures: Buffer[] = [];
  for (const [type, size] of Object.entries(MAC_SIZES)) {
    pictures.push(chunk(type, await draw(size, MAC_MARGIN)));
  }
  return chunk("icns", Buffer.concat(pictures));
}

mkdirSync(join(FOLDER, "linux"), { recursive: true });
for (const size of LINUX_SIZES) {
  writeFileSync(join(FOLDER, "linux", `${size}x${size}.png`), await draw(size));
}
writeFileSync(join(FOLDER, "icon.ico"), await windowsIcon());
writeFileSync(join(FOLDER, "icon.icns"), await macIcon());
await browser.close();
