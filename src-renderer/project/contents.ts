export * from "../../src-core/frontier/wording/contents.ts";
