import { formatNumber } from '../report/format.js';
import { decodeText } from './decode-text.js';
import { InputError, LineError } from './input-error.js';
import type { InputFile } from './input-file.js';
import { limits } from './limits.js';
import { readUnpacked } from './read-unpacked.js';

interface Options {
  /** Refuses bytes that cannot be decoded, for formats in which any character is data. */
  exact?: boolean;
  /** Leaves the space around a line, in which a tab may stand for an empty column. */
  untrimmed?: boolean;
}

/**
 * Calls `visit` with each line that is not blank, trimmed, and its number. Every text format is
 * read through here, so all accept the same encodings and line ends, and gzip.
 */
export async function readLines(
  file: InputFile,
  visit: (line: string, number: number) => void,
  { exact = false, untrimmed = false }: Options = {},
): Promise<void> {
  let number = 0;
  let rest = '';

  function take(raw: string, damaged: boolean): void {
    number++;
    if (raw.includes('\0')) {
      throw new LineError('this is not UTF-8 or UTF-16 text: it holds a zero byte');
    }
    if (raw.length > limits.lineLength) {
      throw new LineError(`the line is over ${formatNumber(limits.lineLength)} characters long`);
    }
    if (exact && damaged && raw.includes('\ufffd')) {
      throw new LineError('this is not valid UTF-8 or UTF-16; save the file as UTF-8');
    }
    const line = raw.trim();
    if (line !== '') visit(untrimmed ? raw : line, number);
  }

  async function read(unpacked: InputFile): Promise<void> {
    for await (const { text, damaged, last } of decodeText(unpacked)) {
      // A CR at the very end waits, as its LF may open the next piece.
      const lines = (rest + text).split(last ? /\r\n?|\n/ : /\r\n|\r(?!$)|\n/);
      rest = last ? '' : lines.pop()!;
      for (const line of lines) take(line, damaged);
      // Refuses an endless line now, rather than once it has filled the memory.
      if (rest.length > limits.lineLength + 1) take(rest, damaged);
    }
  }

  try {
    await readUnpacked(file, read);
  } catch (error) {
    throw error instanceof LineError ? new InputError(error.message, file.name, number) : error;
  }
}
