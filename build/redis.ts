// The server that the queue's tests start. Run as a script, this fails unless there is one.
import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import process from "node:process";
import { installDebianPackage } from "./debian.ts";

export function findRedis(): string | undefined {
  return (process.env.PATH ?? "").split(delimiter).map((folder) => join(folder, "redis-server"))
    .find((path) => existsSync(path));
}

export function installRedis(): string | undefined {
  if (!findRedis()) installDebianPackage("redis-server");
  return findRedis();
}

if (import.meta.main && !installRedis()) throw new Error("no redis-server could be installed");
