/** `compute`, run once for each key. */
export function remembered<Key, Value>(compute: (key: Key) => Value): (key: Key) => Value {
  const values = new Map<Key, Value>();
  return (key) => {
    if (!values.has(key)) values.set(key, compute(key));
    return values.get(key) as Value;
  };
}

/** Keeps a value among the `most` that were used last. The one left unused for longest makes room. */
export function keepRecent<Key, Value>(cache: Map<Key, Value>, most: number, key: Key, value: Value): Value {
  cache.delete(key);
  if (cache.size >= most) cache.delete(cache.keys().next().value as Key);
  cache.set(key, value);
  return value;
}
