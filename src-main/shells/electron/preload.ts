// The one thing that the page cannot do through the host: learn where a dropped file is.
import { contextBridge, webUtils } from "electron";

contextBridge.exposeInMainWorld(
  "pathOfFile",
  (file: File): string => webUtils.getPathForFile(file),
);
