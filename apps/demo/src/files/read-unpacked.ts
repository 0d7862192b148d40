import { archiveFormat, HEAD_SIZE } from './archives.js';
import { gunzip } from './gunzip.js';
import { InputError } from './input-error.js';
import type { InputFile } from './input-file.js';
import { keepOpen } from './keep-open.js';
import { peek } from './peek.js';

/** How far past a fault to look for damage: under a second's work. */
const LOOK_AHEAD_BYTES = 32_000_000;

/** Calls `read` with the file, unpacked if it is gzip. Any other archive is refused by name. */
export async function readUnpacked(
  input: InputFile,
  read: (file: InputFile) => Promise<void>,
): Promise<void> {
  const { name } = input;
  const { head, file } = await peek(input, HEAD_SIZE);
  const format = archiveFormat(head);
  if (!format) return read(file);
  if (format !== 'gzip') throw refusal(format, name);

  const contents = gunzip(file);
  try {
    const inner = await peek({ name, chunks: keepOpen(contents) }, HEAD_SIZE);
    const innerFormat = archiveFormat(inner.head);
    if (innerFormat) throw refusal(`gzipped ${innerFormat}`, name);
    await read(inner.file);
  } catch (error) {
    // Damage garbles the text long before the checksum tells of it, and is the fault to report.
    let skipped = 0;
    for await (const { length } of contents) if ((skipped += length) > LOOK_AHEAD_BYTES) break;
    throw error;
  }
}

function refusal(format: string, name: string): InputError {
  return new InputError(`this is an archive (${format}), not text; unpack it first`, name);
}
