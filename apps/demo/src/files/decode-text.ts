import type { InputFile } from './input-file.js';
import { peek } from './peek.js';

interface Piece {
  text: string;
  /** Whether any bytes so far could not be decoded. They stand in the text as U+FFFD. */
  damaged: boolean;
  last: boolean;
}

/** How many bytes decide the encoding. */
const SAMPLE_SIZE = 1024;

/** The text of a UTF-8 or UTF-16 file, piece by piece, without its byte-order mark. */
export async function* decodeText(input: InputFile): AsyncGenerator<Piece> {
  const { head, file } = await peek(input, SAMPLE_SIZE);
  const decode = createDecoder(detectEncoding(head));
  for await (const chunk of file.chunks) yield decode(chunk, false);
  yield decode(new Uint8Array(), true);
}

function detectEncoding(head: Buffer): string {
  const mark = head.toString('hex', 0, 2);
  if (mark === 'fffe') return 'utf-16le';
  if (mark === 'feff') return 'utf-16be';
  // Without a mark, UTF-16 shows by the zero half of every ASCII character.
  const sample = head.subarray(0, SAMPLE_SIZE);
  const zeros = [0, 0];
  for (const [at, byte] of sample.entries()) if (byte === 0) zeros[at % 2]++;
  const isMostlyAscii = Math.abs(zeros[0] - zeros[1]) > sample.length / 4;
  if (isMostlyAscii) return zeros[0] < zeros[1] ? 'utf-16le' : 'utf-16be';
  // In other scripts, it still shows at the line ends.
  const units = sample.toString('hex').match(/..../g) ?? [];
  const lineFeeds = sample.filter((byte) => byte === 0x0a).length;
  const endsLines = (unit: string): boolean =>
    2 * units.filter((u) => u === unit).length > lineFeeds;
  return endsLines('0a00') ? 'utf-16le' : endsLines('000a') ? 'utf-16be' : 'utf-8';
}

function createDecoder(encoding: string): (bytes: Uint8Array, last: boolean) => Piece {
  const lenient = new TextDecoder(encoding);
  // Only this one can tell damage from a U+FFFD that the file really holds.
  const strict = new TextDecoder(encoding, { fatal: true });
  let damaged = false;
  return (bytes, last) => {
    try {
      if (!damaged) strict.decode(bytes, { stream: !last });
    } catch {
      damaged = true;
    }
    return { text: lenient.decode(bytes, { stream: !last }), damaged, last };
  };
}
