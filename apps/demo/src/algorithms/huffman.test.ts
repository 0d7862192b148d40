import fc from 'fast-check';
import { expect, test } from 'vitest';
import { buildTree, decode, encode } from './huffman.js';

test('decodes what it encodes, in the fewest bits', () => {
  const property = fc.property(fc.array(fc.nat(12), { maxLength: 80, size: 'max' }), (symbols) => {
    const counts = new Map();
    for (const symbol of symbols) counts.set(symbol, (counts.get(symbol) ?? 0) + 1);
    const weights = [...counts.values()];
    let fewest = counts.size === 1 ? symbols.length : 0;
    while (weights.length > 1) {
      weights.sort((a, b) => b - a);
      weights.push(weights.pop() + weights.pop());
      fewest += weights.at(-1);
    }
    const root = buildTree(counts);
    const bits = encode(root, symbols);
    expect(bits).toHaveLength(fewest);
    expect(decode(root, bits)).toEqual(symbols);
  });
  fc.assert(property, { seed: 1, numRuns: 300, examples: [[[]], [[7, 7, 7]]] });
});
