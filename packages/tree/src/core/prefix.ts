/** Four characters of seven bits each make an integer that V8 stores unboxed. */
const LENGTH = 4;
const BITS = 7;
const TOP = 127;

/**
 * The start of a string as an integer. Where two strings' prefixes differ, the strings are in the
 * same order, and comparing integers is much cheaper.
 */
export function prefixOf(text: string): number {
  let prefix = 0;
  let code = 0;
  for (let i = 0; i < LENGTH; i++) {
    // Characters beyond ASCII all count as TOP, so those after one must not tip the order.
    if (code < TOP) code = i < text.length ? Math.min(text.charCodeAt(i), TOP) : 0;
    prefix = (prefix << BITS) | code;
  }
  return prefix;
}
