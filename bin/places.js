// @ts-check
import { existsSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

/** @type {string} */
export const ROOT = fileURLToPath(new URL("..", import.meta.url));

/**
 * False for an installed package: npm never packs a lock file.
 * @type {boolean}
 */
export const IS_CHECKOUT = existsSync(join(ROOT, "package-lock.json"));
