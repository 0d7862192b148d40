import { sortBy } from '@sortkit/sort';
import { RedBlackMap, type RedBlackNode } from '@sortkit/tree';

/** A wire runs from left to right, or upwards if it is vertical. */
type Wire = [name: string, x1: number, y1: number, x2: number, y2: number];
type Node = RedBlackNode<Wire, null>;
type Result = { lines: { x: number; wires: string[] }[]; crossing: string[] };

export const input: Wire[] = [
  ['a', 0, 0, 10, 5],
  ['b', 1, 3, 4, 3],
  ['c', 2, 6, 9, 2],
  ['d', 3, 8, 8, 9],
];

/** A vertical wire takes the height of its lower end. */
function heightAt([, x1, y1, x2, y2]: Wire, x: number): number {
  return x1 === x2 ? y1 : y1 + ((y2 - y1) * (x - x1)) / (x2 - x1);
}

/** Checks whether wire `a` crosses or touches wire `b`, which is above it on the line. */
function meet(a: Wire, b: Wire): boolean {
  if (a[1] === a[3]) return a[2] <= heightAt(b, a[1]) && heightAt(b, a[1]) <= a[4];
  const gapAt = (x: number): number => heightAt(a, x) - heightAt(b, x);
  return gapAt(Math.max(a[1], b[1])) * gapAt(Math.min(a[3], b[3])) <= 0;
}

/** Finds two wires that meet. Before they do, they are neighbours on the line. */
export function run(wires: Wire[]): Result {
  let x = 0;
  // The keys all move with x, but keep their order until the first crossing.
  const line = new RedBlackMap<Wire, null>((a, b) => heightAt(a, x) - heightAt(b, x));
  const nodes = new Map<Wire, Node>();
  const lines: Result['lines'] = [];

  const starts = wires.map((wire) => ({ at: wire[1], wire }));
  const ends = wires.map((wire) => ({ at: wire[3], wire }));
  for (const { at, wire } of sortBy([...starts, ...ends], (event) => event.at)) {
    x = at;
    const node = nodes.get(wire) ?? line.addNode(wire, null);
    // If the node belongs to another wire, this wire starts on that wire, so the two meet.
    if (node.key !== wire) return { lines, crossing: [node.key[0], wire[0]] };
    const { previous, next } = node;
    const isEnd = nodes.has(wire);
    if (isEnd) line.deleteNode(node);
    else nodes.set(wire, node);
    lines.push({ x, wires: [...line.keys()].map(([name]) => name) });

    const pairs = isEnd
      ? [[previous, next]]
      : [
          [previous, node],
          [node, next],
        ];
    for (const [low, high] of pairs) {
      if (low && high && meet(low.key, high.key))
        return { lines, crossing: [low.key[0], high.key[0]] };
    }
  }
  return { lines, crossing: [] };
}
