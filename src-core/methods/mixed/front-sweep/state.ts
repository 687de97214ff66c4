// What a checkpoint of front-sweep holds: the front's two ends, its pieces, and the stretches.
import { mix } from "../../../frontier/pareto-tree/piece.ts";
import type { FloatSolution } from "../../../oracle/float/ledger.ts";
import type { FloatProblem } from "../../../oracle/float/problem.ts";
import { type CheckpointReader, expect } from "../../checkpoint/reader.ts";
import type { CheckpointWriter } from "../../checkpoint/writer.ts";
import { openingBetween } from "../opening.ts";
import { Proof, RANGE } from "./proof.ts";

export function writeProof(to: CheckpointWriter, { opening, front, stretches }: Proof): void {
  to.solution(opening.west);
  to.solution(opening.east);
  to.list(front.pieces(), (piece) => {
    to.solution(piece.source.from);
    to.solution(piece.source.to);
    to.numbers([piece.from, piece.to, piece.x1, piece.y1, piece.x2, piece.y2]);
  });
  to.list(stretches.all, ({ from, to: end, depth, isDoubtful }) => {
    to.numbers([from, end, depth]);
    to.flag(isDoubtful);
  });
}

export function readProof(reader: CheckpointReader<FloatSolution>, problem: FloatProblem): Proof {
  const opening = openingBetween(problem, reader.solution(), reader.solution());
  const { front } = opening, proof = new Proof(opening);

  // The pieces come back to the last digit, since the depths are measured from them.
  const pieces = reader.list(() => {
    const source = { from: reader.solution(), to: reader.solution() };
    expect(source.from.values.every((x, j) => !problem.integer[j] || x === source.to.values[j]));
    const [from, to] = [reader.number(0, 1), reader.number(0, 1)];
    const [[x1, y1], [x2, y2]] = [from, to].map((share) =>
      front.tolerance.map((tolerance, k) => {
        const level = mix(source.from.point[k], source.to.point[k], share);
        return reader.number(level - tolerance, level + tolerance);
      })
    );
    return { x1, y1, x2, y2, source, from, to };
  });
  expect(pieces.length > 0);
  front.restore(pieces);

  let reached = proof.stretches.whole.from;
  const stretches = reader.list(() => ({
    from: reader.number(reached, reached),
    to: reached = reader.number(reached),
    depth: reader.number(0, RANGE),
    isDoubtful: reader.flag(),
  }));
  expect(reached === proof.stretches.whole.to);
  proof.stretches.restore(stretches);
  return proof;
}
