/** Everything that can be reached from the starts along the links, in either direction. */
export function reachable<Node>(starts: Node[], links: readonly { from: Node; to: Node }[]): Set<Node> {
  const neighbours = new Map<Node, Node[]>();
  const join = (a: Node, b: Node): void => void (neighbours.get(a)?.push(b) ?? neighbours.set(a, [b]));
  for (const { from, to } of links) {
    join(from, to);
    join(to, from);
  }
  const found = new Set(starts);
  for (const node of found) for (const next of neighbours.get(node) ?? []) found.add(next);
  return found;
}
