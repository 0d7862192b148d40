/** Enough of a file to know any archive by. */
export const HEAD_SIZE = 512;

/** The first bytes of each format, in hexadecimal. None is likely to open a text. */
const SIGNATURES = {
  gzip: /^1f8b/,
  zip: /^504b(0304|0506|0708)/,
  bzip2: /^425a683[1-9](314159265359|177245385090)/,
  xz: /^fd377a585a00/,
  Zstandard: /^28b52ffd/,
  LZ4: /^04224d18/,
  lzip: /^4c5a495001/,
  '7-Zip': /^377abcaf271c/,
  RAR: /^526172211a07/,
  'Unix compress (.Z)': /^1f9d/,
  tar: /^(..){257}7573746172(00|202000)/,
};

/** The name of the archive format that `head` is the start of, if any. */
export function archiveFormat(head: Buffer): string | undefined {
  const hex = head.toString('hex', 0, HEAD_SIZE);
  return Object.entries(SIGNATURES).find(([, signature]) => signature.test(hex))?.[0];
}
