import { Branching } from "./branching.ts";
import type { Formulation } from "./formulation.ts";
import { LocalSearch } from "./local-search.ts";
import { Relaxation } from "./relaxation.ts";
import { Search } from "./search.ts";
import type { Task } from "./task.ts";
import { Verifier } from "./verifier.ts";

/** What is carried from one task of a problem to the next: cuts, the basis and pseudocosts. */
export class Solver {
  readonly verifier: Verifier;
  readonly relaxation: Relaxation;
  readonly branching: Branching;
  readonly local: LocalSearch;

  constructor(readonly problem: Formulation) {
    this.verifier = new Verifier(problem);
    this.relaxation = new Relaxation(problem);
    this.branching = new Branching(problem, this.relaxation);
    this.local = new LocalSearch(problem, this.verifier);
  }

  begin(task: Task): Search {
    return new Search(this, task);
  }
}
