/** The items of a typed or pasted list. Spaces, commas and semicolons part them. */
export function splitList(text: string): string[] {
  const inner = /^\s*[[({](.*)[\])}][\s;]*$/s.exec(text)?.[1] ?? text;
  return inner
    .split(/[\s,;]+/)
    .map((item) => /^(["'])(.+)\1$/.exec(item)?.[2] ?? item)
    .filter(Boolean);
}

/** The number that a word stands for, if any. A long integer is a bigint, which keeps its digits. */
export function readNumber(word: string): number | bigint | undefined {
  const plain = word.normalize('NFKC').replace(/[−–]/g, '-').replace('∞', 'Infinity');
  if (/^[+-]?\d{16,}$/.test(plain)) return BigInt(plain);
  // Adding 0 turns -0 into 0.
  return Number.isNaN(Number(plain)) ? undefined : Number(plain) + 0;
}
