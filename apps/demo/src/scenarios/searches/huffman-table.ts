import { TreeMap } from '@sortkit/tree';
import { buildTree, codesOf } from '../../algorithms/huffman.js';

export const input: Record<string, number> = { A: 5, B: 1, C: 6, D: 3 };

export function run(frequencies: Record<string, number>): Record<string, string> {
  const codes = codesOf(buildTree(Object.entries(frequencies)));
  // The codes come in the order of the tree; a TreeMap lists them by symbol.
  return Object.fromEntries(new TreeMap(codes));
}
