import type { Live } from '../tasks/live.svelte';

// Values that change less often than what they are read from, so that less is drawn again.

/** Each item stays the same object for as long as it holds the same. */
export function steadyItems<Item>(read: () => Item[]): { readonly items: Item[] } {
  let known = new Map<string, Item>();
  const items = $derived.by(() => {
    const keyed = read().map((item) => [JSON.stringify(item), item] as const);
    known = new Map(keyed.map(([key, item]) => [key, known.get(key) ?? item]));
    return keyed.map(([key]) => known.get(key)!);
  });
  return {
    get items() {
      return items;
    },
  };
}

/** Whether a result is stale for longer than `patienceMs` since it last came, or with nothing on its way. */
export function overdue(result: Live<unknown>, patienceMs: number): () => boolean {
  const awaited = $derived(result.stale && result.value);
  let isLate = $state(false);
  $effect(() => {
    isLate = false;
    if (!awaited) return;
    const timer = setTimeout(() => (isLate = true), patienceMs);
    return () => clearTimeout(timer);
  });
  return () => result.stale && (isLate || !result.running);
}
