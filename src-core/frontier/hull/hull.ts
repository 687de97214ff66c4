// The convex cone of whole vectors that arrive one at a time, in exact arithmetic, by the double
// description method. A point y is the vector (y, 1) and a direction d is (d, 0), so this is also
// the convex hull of points and directions. It may be flat, and any number may share a facet.
import { combination, dot, negated, unitVector, type Whole } from "./whole-vectors.ts";

export type Generator = { readonly vector: Whole };

export type Facet<Member> = {
  /** Its product with a member's vector is zero on the facet, and positive elsewhere. */
  readonly plane: Whole;
  readonly members: readonly Member[];
};

type Stored<Member> = Facet<Member> & { readonly members: Member[]; readonly floats: number[] };

/** A product in floats has the right sign if it exceeds this share of its terms. */
const SURE_SHARE = 1e-13;

export class Hull<Member extends Generator> {
  readonly #facets = new Set<Stored<Member>>();
  /** Holds the members on the boundary only. */
  readonly #facetsAt = new Map<Member, Set<Stored<Member>>>();
  #equations: Whole[];

  constructor(private readonly length: number, members: Iterable<Member> = []) {
    this.#equations = Array.from({ length }, (_, k) => unitVector(length, k));
    for (const member of members) this.add(member);
  }

  /** The oldest first. */
  get facets(): ReadonlySet<Facet<Member>> {
    return this.#facets;
  }

  /** Planes that hold every member, for as long as the hull is flat. */
  get equations(): readonly Whole[] {
    return this.#equations;
  }

  /** The members that are no combination of the others, the oldest first. */
  extremes(): Member[] {
    return [...this.#facetsAt.keys()].filter((member) => this.isExtreme(member));
  }

  isExtreme(member: Member): boolean {
    const facets = this.#facetsAt.get(member);
    if (!facets) return false;
    const [first, ...others] = facets;
    return (first?.members ?? [...this.#facetsAt.keys()]).every((rival) =>
      rival === member || others.some((facet) => !this.#facetsAt.get(rival)!.has(facet))
    );
  }

  facetsAt(member: Member): Facet<Member>[] {
    return [...this.#facetsAt.get(member) ?? []];
  }

  /** The members that share a facet with this one. */
  around(member: Member): Member[] {
    const members = new Set(this.facetsAt(member).flatMap((facet) => facet.members));
    members.delete(member);
    return [...members];
  }

  contains(vector: Whole): boolean {
    return this.#equations.every((plane) => dot(plane, vector) === 0n) &&
      this.#sides(vector).broken.size === 0;
  }

  /** Returns false, and changes nothing, if the hull already contains it. */
  add(member: Member): boolean {
    const crossed = this.#equations.find((plane) => dot(plane, member.vector) !== 0n);
    if (crossed) {
      this.#raiseDimension(member, crossed);
      return true;
    }
    const { broken, touched } = this.#sides(member.vector);
    if (broken.size === 0) return false;
    const fresh = [...broken].flatMap(([facet, depth]) =>
      this.#ridges(facet, (other) => !broken.has(other) && !touched.has(other))
        .map(([other, shared]): Facet<Member> => ({
          plane: combination(dot(other.plane, member.vector), facet.plane, -depth, other.plane),
          members: [...shared, member],
        }))
    );
    this.#facetsAt.set(member, touched);
    for (const facet of touched) facet.members.push(member);
    for (const facet of fresh) this.#link(facet);
    for (const facet of broken.keys()) {
      this.#facets.delete(facet);
      for (const old of facet.members) {
        const rest = this.#facetsAt.get(old)!;
        if (rest.delete(facet) && rest.size === 0) this.#facetsAt.delete(old);
      }
    }
    if (this.#facets.size === 0) this.#facetsAt.clear();
    return true;
  }

  #sides(vector: Whole): { broken: Map<Stored<Member>, bigint>; touched: Set<Stored<Member>> } {
    const broken = new Map<Stored<Member>, bigint>(), touched = new Set<Stored<Member>>();
    const floats = vector.map(Number);
    for (const facet of this.#facets) {
      let sum = 0, size = 0;
      for (let k = 0; k < floats.length; k++) {
        const term = facet.floats[k] * floats[k];
        sum += term;
        size += Math.abs(term);
      }
      // False after an overflow too.
      if (sum > SURE_SHARE * size) continue;
      const exact = dot(facet.plane, vector);
      if (exact < 0n) broken.set(facet, exact);
      else if (exact === 0n) touched.add(facet);
    }
    return { broken, touched };
  }

  /** The wanted facets that meet this one in a ridge, which is a face that no third facet holds. */
  #ridges(
    facet: Stored<Member>,
    isWanted: (other: Stored<Member>) => boolean,
  ): [other: Stored<Member>, shared: Member[]][] {
    const fewest = this.length - this.#equations.length - 2;
    const meetings = new Map<Stored<Member>, Member[]>(
      fewest > 0 ? [] : [...this.#facets].map((other) => [other, []]),
    );
    for (const member of facet.members) {
      for (const other of this.#facetsAt.get(member)!) {
        if (!meetings.get(other)?.push(member)) meetings.set(other, [member]);
      }
    }
    meetings.delete(facet);
    const candidates = [...meetings].filter(([, shared]) => shared.length >= fewest);
    return candidates.filter(([other, shared]) =>
      isWanted(other) &&
      !candidates.some(([third, held]) =>
        third !== other && held.length >= shared.length &&
        shared.every((member) => this.#facetsAt.get(member)!.has(third))
      )
    );
  }

  /** The hull becomes a pyramid over its former self. */
  #raiseDimension(apex: Member, crossed: Whole): void {
    const base = dot(crossed, apex.vector) > 0n ? crossed : negated(crossed);
    const throughApex = (plane: Whole): Whole =>
      combination(dot(base, apex.vector), plane, -dot(plane, apex.vector), base);
    const facets = [...this.#facets].map(({ plane, members }): Facet<Member> => (
      { plane: throughApex(plane), members: [...members, apex] }
    )).concat({ plane: base, members: [...this.#facetsAt.keys()] });
    this.#equations = this.#equations.filter((plane) => plane !== crossed).map(throughApex);
    this.#facets.clear();
    for (const member of [...this.#facetsAt.keys(), apex]) this.#facetsAt.set(member, new Set());
    for (const facet of facets) this.#link(facet);
  }

  #link({ plane, members }: Facet<Member>): void {
    const facet = { plane, members: [...members], floats: plane.map(Number) };
    this.#facets.add(facet);
    for (const member of members) this.#facetsAt.get(member)!.add(facet);
  }
}
