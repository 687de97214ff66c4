// @ts-check
// The built command line starts in half the time of its sources, but must never stand in for newer ones.
import { existsSync, readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";

const ROOT = fileURLToPath(new URL("..", import.meta.url));
const STAMP = `${ROOT}dist/sources.times`;

/**
 * Reading the files themselves would cost what the bundle saves.
 * Node and Deno must agree on it, though they differ in order and below a millisecond.
 * @param {string} folder
 * @returns {string}
 */
function timesIn(folder) {
  return readdirSync(folder, { withFileTypes: true }).map((entry) => {
    const path = `${folder}/${entry.name}`;
    if (entry.isDirectory()) return `${entry.name}/${timesIn(path)}`;
    const { mtimeMs, size } = statSync(path);
    return `${entry.name} ${size} ${Math.floor(mtimeMs)}`;
  }).sort().join("\n");
}

/** @returns {string} */
export function sourceTimes() {
  return timesIn(`${ROOT}src-core`) + timesIn(`${ROOT}src-main`);
}

/**
 * @param {string} times from before the sources were read
 * @returns {void}
 */
export function markBuilt(times) {
  writeFileSync(STAMP, times);
}

/** @returns {boolean} */
export function isBuilt() {
  return existsSync(STAMP) && readFileSync(STAMP, "utf8") === sourceTimes();
}
