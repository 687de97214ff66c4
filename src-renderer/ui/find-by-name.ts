/** Those whose name holds what was typed into a search field, whatever the case. */
export function findByName<Item extends { readonly name: string }>(
  items: readonly Item[],
  search: string,
): Item[] {
  const wanted = search.trim().toLowerCase();
  return items.filter(({ name }) => name.toLowerCase().includes(wanted));
}
