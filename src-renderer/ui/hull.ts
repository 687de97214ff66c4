export * from "../../src-core/frontier/drawing/hull.ts";
