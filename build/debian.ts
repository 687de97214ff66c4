import { existsSync } from "node:fs";
import process from "node:process";
import { attempt } from "./commands.ts";

/** Does nothing on other systems, or where it would have to ask for a password. */
export function installDebianPackage(name: string): void {
  if (!existsSync("/etc/debian_version")) return;
  const asRoot = (...command: string[]): boolean =>
    process.getuid?.() === 0 ? attempt("env", command) : attempt("sudo", ["-n", "env", ...command]);
  const apt = ["DEBIAN_FRONTEND=noninteractive", "apt-get", "-qq"];
  asRoot(...apt, "update");
  asRoot(...apt, "install", "--yes", "--no-install-recommends", name);
}
