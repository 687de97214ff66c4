// Node 20 lacks these. The library's bundle calls them in place of the built-ins, and so changes
// none of its user's globals.

export function groupIntoMap<Item, Key>(
  items: Iterable<Item>,
  keyOf: (item: Item, index: number) => Key,
): Map<Key, Item[]> {
  const groups = new Map<Key, Item[]>();
  let index = 0;
  for (const item of items) {
    const key = keyOf(item, index++), group = groups.get(key);
    if (group) group.push(item);
    else groups.set(key, [item]);
  }
  return groups;
}

export function groupIntoObject<Item>(
  items: Iterable<Item>,
  keyOf: (item: Item, index: number) => string | number,
): Partial<Record<string, Item[]>> {
  const groups = groupIntoMap(items, (item, index) => String(keyOf(item, index)));
  return Object.setPrototypeOf(Object.fromEntries(groups), null);
}

export function withResolvers<Value>(): PromiseWithResolvers<Value> {
  let settlers!: Omit<PromiseWithResolvers<Value>, "promise">;
  const promise = new Promise<Value>((resolve, reject) => settlers = { resolve, reject });
  return { promise, ...settlers };
}
