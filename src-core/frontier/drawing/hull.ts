/** The items at which the lower side of their convex hull turns. They come sorted by their first place. */
export function lowerHull<Item>(
  items: readonly Item[],
  placeOf: (item: Item) => readonly number[],
  tolerance: number = 0,
): Item[] {
  const hull: Item[] = [];
  for (const item of items) {
    const [x, y] = placeOf(item);
    while (hull.length > 1) {
      const [[x1, y1], [x2, y2]] = hull.slice(-2).map(placeOf);
      const turn = (x2 - x1) * (y - y1) - (y2 - y1) * (x - x1);
      if (turn > tolerance * (Math.abs(x - x1) + Math.abs(y - y1))) break;
      hull.pop();
    }
    hull.push(item);
  }
  return hull;
}
