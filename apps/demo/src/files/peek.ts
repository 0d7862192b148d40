import type { InputFile } from './input-file.js';

/**
 * Reads at least the first `size` bytes of a file that has them. The `file` in the result stands
 * for the given one, and starts at the first byte again.
 */
export async function peek(
  { name, chunks }: InputFile,
  size: number,
): Promise<{ head: Buffer; file: InputFile }> {
  const rest = (async function* () {
    yield* chunks;
  })();
  let head = Buffer.alloc(0);
  while (head.length < size) {
    const { done, value } = await rest.next();
    if (done) break;
    head = Buffer.concat([head, value]);
  }

  async function* whole(): AsyncGenerator<Uint8Array> {
    try {
      yield head;
      yield* rest;
    } finally {
      await rest.return();
    }
  }
  return { head, file: { name, chunks: whole() } };
}
