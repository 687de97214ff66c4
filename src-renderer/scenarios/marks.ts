// A shape and a colour for each frontier on the chart, so that either alone tells them apart.

/** `path` is an SVG path of about radius 1, and `colour` is a token's name. */
export type Mark = { path: string; colour: string };

export const BASE_MARK: Mark = {
  path: "M-1 0a1 1 0 1 0 2 0a1 1 0 1 0-2 0z",
  colour: "--ink-soft",
};

export const STAR: Mark = {
  path: "M0-1.3l.38.78.86.12-.62.6.14.85L0 .65l-.76.4.14-.85-.62-.6.86-.12z",
  colour: "--pick",
};

const MARKS: Mark[] = [
  "M0-1.2L1.15.85H-1.15z",
  "M-.85-.85H.85V.85H-.85z",
  "M0-1.25L1.1 0 0 1.25-1.1 0z",
  "M0 1.2L1.15-.85H-1.15z",
  "M-.4-1.15H.4V-.4H1.15V.4H.4V1.15H-.4V.4H-1.15V-.4H-.4z",
].map((path, i) => ({ path, colour: `--scenario-${i}` }));

export const MOST_SHOWN: number = MARKS.length;

/** A scenario keeps the mark of its id, unless one that was ticked earlier has it. */
export function marksOf(ids: readonly number[]): Map<number, Mark> {
  const taken = new Set<number>();
  return new Map(
    ids.slice(0, MOST_SHOWN).map((id) => {
      let slot = (id - 1) % MOST_SHOWN;
      while (taken.has(slot)) slot = (slot + 1) % MOST_SHOWN;
      taken.add(slot);
      return [id, MARKS[slot]];
    }),
  );
}
