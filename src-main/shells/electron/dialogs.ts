import { BrowserWindow, dialog } from "electron";
import type { Shell } from "../../shell.ts";

export const dialogs: Shell["dialogs"] = {
  async open(extensions) {
    const { canceled, filePaths } = await dialog.showOpenDialog(BrowserWindow.getAllWindows()[0], {
      properties: ["openFile"],
      filters: [
        { name: "Supported files", extensions: [...extensions] },
        { name: "All files", extensions: ["*"] },
      ],
    });
    return canceled ? undefined : filePaths[0];
  },

  async save(suggestedName, extension) {
    const { canceled, filePath } = await dialog.showSaveDialog(BrowserWindow.getAllWindows()[0], {
      defaultPath: `${suggestedName}.${extension}`,
      properties: ["createDirectory", "showOverwriteConfirmation"],
      filters: [{ name: `.${extension} files`, extensions: [extension] }],
    });
    return canceled ? undefined : filePath;
  },
};
