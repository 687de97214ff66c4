import { BrowserWindow, dialog } from "electron";
import { OPENABLE_EXTENSIONS, PROJECT_EXTENSION } from "../../files/input.ts";
import type { Shell } from "../../shell.ts";

export const dialogs: Shell["dialogs"] = {
  async open() {
    const { canceled, filePaths } = await dialog.showOpenDialog(BrowserWindow.getAllWindows()[0], {
      properties: ["openFile"],
      filters: [
        { name: "Projects and models", extensions: [...OPENABLE_EXTENSIONS] },
        { name: "All files", extensions: ["*"] },
      ],
    });
    return canceled ? undefined : filePaths[0];
  },

  async save(suggestedName) {
    const { canceled, filePath } = await dialog.showSaveDialog(BrowserWindow.getAllWindows()[0], {
      defaultPath: `${suggestedName}.${PROJECT_EXTENSION}`,
      properties: ["createDirectory", "showOverwriteConfirmation"],
      filters: [{ name: "Frontier Studio project", extensions: [PROJECT_EXTENSION] }],
    });
    return canceled ? undefined : filePath;
  },
};
