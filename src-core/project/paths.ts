/** The way to a value in the project file, such as `['loads', 2, 'kw']`. */
export type Path = readonly (string | number)[];

type Branch = Record<string | number, unknown>;

export const isBranch = (value: unknown): value is Branch => typeof value === 'object' && value !== null;

export const isRecord = (value: unknown): value is Record<string, unknown> =>
  isBranch(value) && !Array.isArray(value);

export const startsWith = (path: Path, prefix: Path): boolean =>
  prefix.every((key, index) => key === path[index]);

export function valueAt(root: unknown, path: Path): unknown {
  return path.reduce(
    (node, key) => (isBranch(node) && Object.hasOwn(node, key) ? node[key] : undefined),
    root,
  );
}

/** Plain assignment would take a user's id `__proto__` for the prototype. */
function put(branch: Branch, key: string | number, value: unknown): void {
  Object.defineProperty(branch, key, { value, writable: true, enumerable: true, configurable: true });
}

/** Makes whatever is missing on the way. `undefined` takes the key away, so that its default holds. */
export function setValueAt(root: object, path: Path, value: unknown): void {
  const [key, ...rest] = path;
  const branch = root as Branch;
  if (rest.length === 0) {
    if (value === undefined) delete branch[key];
    else put(branch, key, value);
    return;
  }
  if (!isBranch(valueAt(branch, [key]))) {
    if (value === undefined) return;
    put(branch, key, typeof rest[0] === 'number' ? [] : {});
  }
  setValueAt(branch[key] as Branch, rest, value);
}
