import { largest } from '@sortkit/sort';
import { buildTree, codesOf } from '../algorithms/huffman.js';
import type { InputFile } from '../files/input-file.js';
import { facts, note, table, type Report } from '../report/blocks.js';
import { countOf, formatPercent } from '../report/format.js';

const MAX_SHOWN_CODES = 20;
const BYTE_NAMES: Record<number, string> = { 9: 'tab', 10: 'LF', 13: 'CR', 32: 'space' };

/** The Huffman code of a file's bytes, which are taken as they are. */
export async function huffman(file: InputFile): Promise<Report> {
  const counts = new Float64Array(256);
  for await (const chunk of file.chunks) {
    for (let at = 0; at < chunk.length; at++) counts[chunk[at]]++;
  }
  const root = buildTree([...counts.entries()].filter(([, count]) => count > 0));
  const codes = codesOf(root);
  const bytes = root?.weight ?? 0;
  let bits = 0;
  for (const [byte, code] of codes) bits += counts[byte] * code.length;

  const blocks = [
    facts({
      Size: countOf(bytes, 'byte'),
      Symbols: codes.size,
      Encoded: `${countOf(bits, 'bit')}, ${formatPercent(bits, 8 * bytes)} of the original`,
    }),
  ];
  const rows = largest(codes, MAX_SHOWN_CODES, ([a], [b]) => counts[a] - counts[b]).map(
    ([byte, code]) => [nameOf(byte), counts[byte], code],
  );
  if (rows.length > 0) blocks.push(table(['Byte', 'Count', 'Code'], rows));
  if (rows.length < codes.size) {
    blocks.push(note(`These are the ${rows.length} most frequent; --json lists every code.`));
  }
  return { result: { bytes, symbols: codes.size, bits, codes: Object.fromEntries(codes) }, blocks };
}

function nameOf(byte: number): string {
  if (byte > 32 && byte < 127) return String.fromCharCode(byte);
  return BYTE_NAMES[byte] ?? `0x${byte.toString(16).padStart(2, '0')}`;
}
