import { fstatSync } from 'node:fs';
import { open } from 'node:fs/promises';
import { resolve } from 'node:path';
import { getSystemErrorMap } from 'node:util';
import { formatNumber, formatPercent } from '../report/format.js';
import { InputError } from './input-error.js';

/** Bytes to be read once, and the name that messages give them. */
export interface InputFile {
  name: string;
  chunks: AsyncIterable<Uint8Array> | Iterable<Uint8Array>;
}

/** Told often how far a job is. `describe` is called only when there is something to show. */
export type Progress = (describe: () => string) => void;

/** The file at `path`, or standard input for `-`. It is opened when it is first read. */
export function inputFile(path: string, directory: string, progress: Progress): InputFile {
  if (path === '') throw new InputError('the file name is empty');
  const name = path === '-' ? 'standard input' : path;

  async function* chunks(): AsyncGenerator<Uint8Array> {
    try {
      const handle = path === '-' ? undefined : await open(resolve(directory, path));
      const stats = fstatSync(handle?.fd ?? 0);
      // Node would read a directory on standard input as an empty file.
      if (stats.isDirectory()) {
        await handle?.close();
        throw new Error('this is a directory, not a file');
      }
      const size = stats.isFile() ? stats.size : 0;
      let done = 0;
      for await (const chunk of handle?.createReadStream() ?? process.stdin) {
        done += chunk.length;
        progress(
          () => `Reading: ${size ? formatPercent(done, size) : `${formatNumber(done)} bytes`}`,
        );
        yield chunk;
      }
    } catch (error) {
      throw new InputError(describeSystemError(error as NodeJS.ErrnoException), name);
    }
  }
  return { name, chunks: chunks() };
}

export function describeSystemError({ errno, message }: NodeJS.ErrnoException): string {
  return getSystemErrorMap().get(errno ?? 0)?.[1] ?? message;
}
