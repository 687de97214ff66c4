// The faces of a polyhedron, read from nothing but which vertices and rays each facet holds.

type Holder<Member> = { readonly members: readonly Member[] };

/** Sets of members, by member. */
export class Incidence<Member, Face extends Holder<Member> = Holder<Member>> {
  readonly #at = new Map<Member, Set<Face>>();

  constructor(faces: Iterable<Face> = []) {
    for (const face of faces) this.add(face);
  }

  add(face: Face): void {
    for (const member of face.members) {
      this.#at.set(member, (this.#at.get(member) ?? new Set<Face>()).add(face));
    }
  }

  holds(face: Face, member: Member): boolean {
    return this.#at.get(member)?.has(face) === true;
  }

  /** The faces that hold all of one or more members. */
  holding(members: readonly Member[]): Face[] {
    const rarest = members.map((member) => this.#at.get(member) ?? new Set<Face>())
      .reduce((a, b) => b.size < a.size ? b : a);
    return [...rarest].filter((face) => members.every((member) => this.holds(face, member)));
  }

  /** The vertices that an edge joins to this one. */
  neighbours(vertex: Member): Member[] {
    const around = new Set(this.holding([vertex]).flatMap(({ members }) => members));
    around.delete(vertex);
    return [...around].filter((other) => {
      const [first, ...rest] = this.holding([vertex, other]);
      return first.members.every((third) =>
        third === vertex || third === other || rest.some((face) => !this.holds(face, third))
      );
    });
  }
}

/** Those whose members no other holds; of equal ones, the first. */
export function maximal<Member, Face extends Holder<Member>>(faces: readonly Face[]): Face[] {
  const kept = new Incidence<Member, Face>();
  return faces.toSorted((a, b) => b.members.length - a.members.length).filter((face) => {
    if (kept.holding(face.members).length > 0) return false;
    kept.add(face);
    return true;
  });
}

/**
 * The maximal faces without a ray. Where the rays are the directions in which objectives worsen,
 * these are the maximal efficient faces, of whatever dimension.
 */
export function boundedFaces<Member>(
  facets: readonly Holder<Member>[],
  isRay: (member: Member) => boolean,
): (readonly Member[])[] {
  const incidence = new Incidence<Member>(facets), found = new Incidence<Member>();
  const visited = new Incidence<Member>(), bounded: Holder<Member>[] = [];
  const queue = facets.toSorted((a, b) => +a.members.some(isRay) - +b.members.some(isRay));
  for (const { members } of queue) {
    const vertices = members.filter((member) => !isRay(member)), ray = members.find(isRay);
    if (vertices.length === 0 || found.holding(vertices).length > 0) continue;
    if (ray === undefined) {
      bounded.push({ members });
      found.add({ members });
      continue;
    }
    // Each bounded face in here lies in some facet that lacks this ray.
    for (const facet of new Set(vertices.flatMap((vertex) => incidence.holding([vertex])))) {
      if (incidence.holds(facet, ray)) continue;
      const shared = members.filter((member) => incidence.holds(facet, member));
      if (visited.holding(shared).some((face) => face.members.length === shared.length)) continue;
      visited.add({ members: shared });
      queue.push({ members: shared });
    }
  }
  return maximal(bounded).map(({ members }) => members);
}
