import { comparing } from '@sortkit/compare';
import { PriorityQueue } from '@sortkit/heap';

export type HuffmanNode<T> =
  { weight: number; symbol: T } | { weight: number; zero: HuffmanNode<T>; one: HuffmanNode<T> };

/** Joins the two lightest nodes until one is left. No symbols give no tree. */
export function buildTree<T>(weights: Iterable<[T, number]>): HuffmanNode<T> | undefined {
  const queue = new PriorityQueue<HuffmanNode<T>>({
    compare: comparing((node) => node.weight),
    stable: true, // Equal weights would otherwise leave the codes to chance.
  });
  for (const [symbol, weight] of weights) queue.push({ symbol, weight });
  while (queue.size > 1) {
    const [zero, one] = queue.drain(2);
    queue.push({ weight: zero.weight + one.weight, zero, one });
  }
  return queue.pop();
}

/** Each symbol's bits. A lone symbol gets `0`, as an empty code could not be counted. */
export function codesOf<T>(node: HuffmanNode<T> | undefined, prefix = ''): Map<T, string> {
  if (!node) return new Map();
  if ('symbol' in node) return new Map([[node.symbol, prefix || '0']]);
  return new Map([...codesOf(node.zero, `${prefix}0`), ...codesOf(node.one, `${prefix}1`)]);
}

export function encode<T>(root: HuffmanNode<T> | undefined, symbols: Iterable<T>): string {
  const codes = codesOf(root);
  return Array.from(symbols, (symbol) => codes.get(symbol)).join('');
}

export function decode<T>(root: HuffmanNode<T> | undefined, bits: string): T[] {
  if (!root) return [];
  const symbols: T[] = [];
  let node = root;
  for (const bit of bits) {
    if ('zero' in node) node = bit === '0' ? node.zero : node.one;
    if ('symbol' in node) {
      symbols.push(node.symbol);
      node = root;
    }
  }
  return symbols;
}
