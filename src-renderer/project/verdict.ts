export { type Verdict, verdictOf } from "../../src-core/frontier/wording/verdict.ts";
