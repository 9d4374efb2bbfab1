/** Ascending, with each key worked out once. Texts are in the order of their code units, so no locale moves them. */
export function sortedBy<Item>(items: readonly Item[], keyOf: (item: Item) => number | string): Item[] {
  return items
    .map((item) => ({ item, key: keyOf(item) }))
    .sort((a, b) => Number(a.key > b.key) - Number(a.key < b.key))
    .map(({ item }) => item);
}
