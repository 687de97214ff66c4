// Where the window was, and where it can be on today's displays.
import { readFileSync, writeFileSync } from "node:fs";
import type { Rectangle, Size } from "electron";

export type WindowState = { bounds: Rectangle; maximized: boolean; fullScreen: boolean };

const FIRST_SIZE: Size = { width: 1440, height: 900 };

/** `areas` are the displays' work areas, the primary one first. */
export function restoreState(file: string, areas: readonly Rectangle[]): WindowState {
  const saved = read(file);
  return {
    bounds: place(saved?.bounds, areas),
    maximized: saved?.maximized === true,
    fullScreen: saved?.fullScreen === true,
  };
}

export function saveState(file: string, state: WindowState): void {
  try {
    writeFileSync(file, JSON.stringify(state));
  } catch (error) {
    // A convenience must not keep the window from closing.
    console.error(error);
  }
}

function read(file: string): WindowState | undefined {
  try {
    const state: WindowState = JSON.parse(readFileSync(file, "utf8"));
    const { x, y, width, height } = state.bounds;
    if ([x, y, width, height].every(Number.isInteger) && width > 0 && height > 0) return state;
  } catch {
    // A first start, or a damaged file.
  }
}

/** Wholly on the display that showed most of it; if none does, in the middle of the primary one. */
function place(wanted: Rectangle | undefined, areas: readonly Rectangle[]): Rectangle {
  const shares = areas.map((area) => wanted ? overlap(wanted, area) : 0);
  const most = Math.max(...shares), area = areas[shares.indexOf(most)];
  const width = Math.min((wanted ?? FIRST_SIZE).width, area.width);
  const height = Math.min((wanted ?? FIRST_SIZE).height, area.height);
  const along = (axis: "x" | "y", room: number): number =>
    area[axis] +
    (wanted && most > 0 ? Math.min(Math.max(wanted[axis] - area[axis], 0), room) : room >> 1);
  return { x: along("x", area.width - width), y: along("y", area.height - height), width, height };
}

function overlap(a: Rectangle, b: Rectangle): number {
  const width = Math.min(a.x + a.width, b.x + b.width) - Math.max(a.x, b.x);
  const height = Math.min(a.y + a.height, b.y + b.height) - Math.max(a.y, b.y);
  return Math.max(width, 0) * Math.max(height, 0);
}
