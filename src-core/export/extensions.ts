export const EXPORT_EXTENSIONS: readonly string[] = ["csv", "xlsx", "json"];
