export * from "../../src-core/frontier/drawing/projection.ts";
