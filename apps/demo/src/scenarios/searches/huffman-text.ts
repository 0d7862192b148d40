import { buildTree, decode, encode } from '../../algorithms/huffman.js';

export const input = 'aabbbccddddeeeee';

export function run(text: string): { rootWeight: number; bits: number; decoded: string } {
  const counts = new Map<string, number>();
  for (const letter of text) counts.set(letter, (counts.get(letter) ?? 0) + 1);
  const root = buildTree(counts);
  const bits = encode(root, text);
  return { rootWeight: root?.weight ?? 0, bits: bits.length, decoded: decode(root, bits).join('') };
}
