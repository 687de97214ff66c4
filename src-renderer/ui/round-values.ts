export * from "../../src-core/frontier/drawing/round-values.ts";
