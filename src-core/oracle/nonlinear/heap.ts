/** A binary heap that gives the item with the least key first. */
export class Heap<Item> {
  readonly items: Item[] = [];

  constructor(private readonly keyOf: (item: Item) => number) {}

  get size(): number {
    return this.items.length;
  }

  /** Infinity if there is none. */
  get leastKey(): number {
    return this.items.length > 0 ? this.keyOf(this.items[0]) : Infinity;
  }

  push(item: Item): void {
    const { items, keyOf } = this, key = keyOf(item);
    let place = items.length;
    for (; place > 0 && keyOf(items[place - 1 >> 1]) > key; place = place - 1 >> 1) {
      items[place] = items[place - 1 >> 1];
    }
    items[place] = item;
  }

  pop(): Item | undefined {
    const { items, keyOf } = this, first = items[0], last = items.pop();
    if (last === undefined || items.length === 0) return last;
    let place = 0;
    for (let child = 1; child < items.length; child = 2 * place + 1) {
      if (child + 1 < items.length && keyOf(items[child + 1]) < keyOf(items[child])) child++;
      if (keyOf(items[child]) >= keyOf(last)) break;
      items[place] = items[child];
      place = child;
    }
    items[place] = last;
    return first;
  }
}
