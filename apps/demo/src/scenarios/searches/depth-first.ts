import { sortBy } from '@sortkit/sort';
import { TreeSet } from '@sortkit/tree';

type Tree = Record<string, string[] | undefined>;
type Arrange = (children: string[]) => Iterable<string>;
type Result = { orders: string[]; allValid: boolean; sorted: string; insertionOrder: string };

export const input: Tree = { A: ['D', 'B', 'C'], B: ['E'], C: ['F'] };
export const RUNS = 200;

function walk(tree: Tree, node: string, arrange: Arrange): string[] {
  const children = [...arrange(tree[node] ?? [])];
  return [node, ...children.flatMap((child) => walk(tree, child, arrange))];
}

/** Whether each node occurs once, and is a child of the previous node or of one of its ancestors. */
export function isDepthFirst(tree: Tree, [root, ...rest]: string[]): boolean {
  const unseen = new Set(Object.values(tree).flat());
  const path = [root];
  for (const node of rest) {
    while (path.length > 0 && !tree[path[path.length - 1]]?.includes(node)) path.pop();
    if (path.length === 0 || !unseen.delete(node)) return false;
    path.push(node);
  }
  return unseen.size === 0;
}

export function run(tree: Tree): Result {
  const [root] = Object.keys(tree);
  let seed = 1;
  const random = (): number => (seed = (seed * 48_271) % 0x7fffffff);
  // sortBy reads each key once, so random keys shuffle fairly. A random comparator would not.
  const shuffle: Arrange = (children) => sortBy(children, random);
  const walks = Array.from({ length: RUNS }, () => walk(tree, root, shuffle));
  return {
    orders: [...new TreeSet(walks.map((order) => order.join('')))],
    allValid: walks.every((order) => isDepthFirst(tree, order)),
    sorted: walk(tree, root, (children) => new TreeSet(children)).join(''),
    insertionOrder: walk(tree, root, (children) => children).join(''),
  };
}
