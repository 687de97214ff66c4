export { minimizeByFiltering } from "./filtering/minimize.ts";
export { isSmoothAndContinuous } from "./smoothness.ts";
