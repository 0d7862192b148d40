import { pipeline, Readable } from 'node:stream';
import { createGunzip } from 'node:zlib';
import { formatNumber } from '../report/format.js';
import { InputError } from './input-error.js';
import type { InputFile } from './input-file.js';
import { keepOpen } from './keep-open.js';
import { limits } from './limits.js';

/** The bytes that a gzip file holds, piece by piece. */
export async function* gunzip({ name, chunks }: InputFile): AsyncGenerator<Uint8Array, void> {
  const broken = (fault: string): InputError =>
    new InputError(`this gzip file is ${fault}; get a new copy`, name);

  // The size of the file so far, without the zeros at its end.
  let unpaddedSize = 0;
  const packed = (async function* () {
    let offset = 0;
    for await (const chunk of chunks) {
      let end = chunk.length;
      while (end > 0 && chunk[end - 1] === 0) end--;
      if (end > 0) unpaddedSize = offset + end;
      offset += chunk.length;
      yield chunk;
    }
  })();

  const stream = createGunzip();
  // A failure on either side destroys `stream`, and so is thrown by the loop.
  pipeline(Readable.from(keepOpen(packed), { objectMode: false }), stream, () => {});
  try {
    let size = 0;
    for await (const chunk of stream) {
      checkSize((size += chunk.length), stream.bytesWritten, name);
      yield chunk;
    }
    // zlib takes a zero for padding and stops there, whatever follows.
    const hasLeftData = (): boolean => unpaddedSize > stream.bytesWritten;
    while (!hasLeftData() && !(await packed.next()).done);
    if (hasLeftData()) throw broken('damaged (data follows its end)');
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    if (!code?.startsWith('Z_')) throw error;
    throw broken(code === 'Z_BUF_ERROR' ? 'cut short' : `damaged (${message})`);
  } finally {
    await packed.return();
  }
}

function checkSize(unpacked: number, packed: number, name: string): void {
  const { unpackedBytes, unpackedRatio } = limits;
  if (unpacked <= Math.max(unpackedBytes, unpackedRatio * packed)) return;
  const limit = `${formatNumber(unpackedBytes)} bytes and ${unpackedRatio} times its size`;
  throw new InputError(`this gzip file unpacks to over ${limit}; unpack it first`, name);
}
