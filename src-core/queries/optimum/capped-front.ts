// One optimum over the efficient set for two objectives with continuous variables, by sweeps of the
// kernel. As for integer models, a rough front rules out most places for a solution under the cap,
// and only the others are refined. The cost is then minimised over each piece that is left.
import { isPoint } from "../../frontier/pareto-tree/mod.ts";
import { openEnds } from "../../frontier/pareto-tree/outline.ts";
import { type Proof, RANGE } from "../../methods/mixed/front-sweep/proof.ts";
import type { Schedule } from "../../methods/mixed/front-sweep/schedule.ts";
import { merged, type Span, within, without } from "../../methods/mixed/front-sweep/stretches.ts";
import type { Opening } from "../../methods/mixed/opening.ts";
import { eastEnd, solutionBetween, westEnd } from "../../oracle/float/front.ts";
import type { FloatCost, FloatSpace } from "../space/float-space.ts";
import { Along, type Stretch } from "./along.ts";
import { Bisection } from "./bisection.ts";
import { screen } from "./screen.ts";
import type { Standing } from "./standing.ts";

/** As heights. The first pass gives a search that is stopped early a good answer. */
const PASSES = [0.1 * RANGE, 0.002 * RANGE];
const SCREEN_SLACK = 0.0003 * RANGE;
/** A lead is proven this far to either side, and a span this much wider than it is used. */
const REACH = { lead: RANGE / 128, border: RANGE / 4096 };
const MOST_LEADS = 3;
/** So few pieces are quicker solved than screened. */
const FEW = 2;

/** What all the optimisations on one model share. */
export type Survey = {
  readonly opening: Opening;
  readonly proof: Proof;
  readonly schedule: Schedule;
};

/** A part of a piece, with the lesser cost of its two ends. */
type Part = Stretch & { readonly span: Span; readonly least: number };

export class CappedFront {
  readonly #along: Along;
  /** Any better efficient solution lies at one of these places. */
  #open: Span[];

  constructor(
    private readonly space: FloatSpace,
    private readonly survey: Survey,
    private readonly cost: FloatCost,
    private readonly standing: Standing,
  ) {
    this.#along = new Along(space, survey.opening, cost, standing);
    this.#open = [survey.proof.stretches.whole];
  }

  async run(): Promise<void> {
    const { proof, schedule, opening } = this.survey, { standing } = this;
    this.#along.offer(opening.west);
    this.#along.offer(opening.east);
    const bisection = new Bisection(standing, (level) => this.#isClear(level));
    for (const depth of proof.stretches.depth > 0 ? PASSES : []) {
      if (this.#isDone) return;
      await schedule.prove(this.#open, [depth]);
      await this.#followLeads();
      await bisection.advance();
    }
    if (proof.stretches.depth > 0 && !this.#isDone) {
      this.#open = await this.#screen(this.#along.cap, SCREEN_SLACK);
      await this.#prove(this.#open);
    }
    await this.#finish(bisection);
  }

  get #isDone(): boolean {
    return this.#open.length === 0 || Number(this.standing.bound) > this.#along.cap;
  }

  /** A piece is efficient if the envelope is exact at its places and a little beyond. */
  #prove(spans: readonly Span[]): Promise<void> {
    return this.survey.schedule.prove(widened(spans, REACH.border), [0]);
  }

  async #screen(cap: number, slack: number): Promise<Span[]> {
    const { space, survey: { proof }, cost } = this;
    const near = await screen(space.oracle, proof, this.#open, cost.cappedAt(cap), slack);
    return within(widened(near, proof.frame.rough), this.#open);
  }

  async #isClear(level: number): Promise<boolean> {
    const isClear = (await this.#screen(level, PASSES.at(-1)!)).length === 0;
    if (isClear) this.standing.raise(Math.min(level, this.#along.cap));
    return isClear;
  }

  /** Proves the front around its cheapest corners, so that the cap is tight from the start. */
  async #followLeads(): Promise<void> {
    const { diagonal } = this.survey.proof;
    for (let lead = 0, untried = this.#open; lead < MOST_LEADS; lead++) {
      const [part] = this.#partsIn(untried);
      if (!part || part.least > this.#along.cap) return;
      const [x, y] = (this.cost.at(part.from) === part.least ? part.from : part.to).point;
      const place = diagonal.place(x, y);
      const around = within(widened([{ from: place, to: place }], REACH.lead), this.#open);
      await this.#prove(around);
      for (const { from, to, open } of this.#partsIn(around)) {
        [from, to].forEach((end, i) => open?.[i] || this.#along.offer(end));
      }
      untried = without(untried, around);
    }
  }

  /** Solves the cheapest pieces in batches that double, and screens again once the cap has fallen. */
  async #finish(bisection: Bisection): Promise<void> {
    let parts = this.#partsIn(this.#open);
    for (let batch = 1, screenedAt = Infinity; parts.length > 0 && !this.#isDone; batch *= 2) {
      await Promise.all(parts.splice(0, batch).map((part) => this.#along.overStretch(part)));
      if (this.#isDone || this.#along.cap >= screenedAt || parts.length <= FEW) continue;
      this.#open = await this.#screen(screenedAt = this.#along.cap, 0);
      parts = parts.filter(({ span }) => meets(span, this.#open));
      await bisection.advance();
    }
  }

  /** The front's pieces, cut to what spans reach of them, the cheapest first. */
  #partsIn(spans: readonly Span[]): Part[] {
    const { front, diagonal } = this.survey.proof, pieces = front.pieces();
    const reach = widened(spans, REACH.border / 2);
    return pieces.flatMap((piece, i): Part[] => {
      const [start, end] = [diagonal.place(piece.x1, piece.y1), diagonal.place(piece.x2, piece.y2)];
      if (!meets({ from: start, to: end }, spans)) return [];
      const whole = { from: westEnd(piece), to: eastEnd(piece) };
      const isOpen = openEnds(pieces, i, front.tolerance);
      return reach.filter(({ from, to }) => from < end && start < to).map((cut) => {
        const [west, east] = isPoint(piece)
          ? [0, 1]
          : [cut.from, cut.to].map((at) => Math.min(1, Math.max(0, (at - start) / (end - start))));
        const [from, to] = [solutionBetween(whole, west), solutionBetween(whole, east)];
        const open = [isOpen[0] && west === 0, isOpen[1] && east === 1] as const;
        const span = { from: Math.max(start, cut.from), to: Math.min(end, cut.to) };
        return { from, to, open, span, least: Math.min(this.cost.at(from), this.cost.at(to)) };
      });
    }).sort((a, b) => a.least - b.least);
  }
}

function meets(span: Span, others: readonly Span[]): boolean {
  return others.some(({ from, to }) => from <= span.to && span.from <= to);
}

function widened(spans: readonly Span[], by: number): Span[] {
  return merged(spans.map(({ from, to }) => ({ from: from - by, to: to + by })));
}
