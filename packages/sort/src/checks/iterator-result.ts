import { refuse } from '@sortkit/internal';

/** Returns what a source's `next()` returned. As in a `for…of` loop, it must be an object. */
export function checkResult<T>(where: string, result: IteratorResult<T>): IteratorResult<T> {
  if (Object(result) !== result) refuse(where, "a source's next() result", 'an object', result);
  return result;
}
