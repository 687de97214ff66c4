import { Project } from "../../project/project.ts";
import { warn } from "./terminal.ts";

/** Opens a project in order to add to it, and says where its backup is if that upgrades it. */
export async function openToWrite(path: string): Promise<Project> {
  const project = Project.open(path), { backup } = project.file;
  if (backup) await warn(`Note: The project was upgraded. The file as it was is kept as ${backup}`);
  return project;
}
