export * from "../../src-core/frontier/drawing/frame.ts";
