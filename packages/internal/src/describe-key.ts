import { describe } from './describe.js';
import { timeOf } from './missing.js';

const MAX_ELEMENTS = 4;

/**
 * Like {@link describe}, for messages in which the reader must tell two keys of the same kind
 * apart. It also shows the first elements of a tuple, a Temporal value, and a date from another
 * realm. It is a separate function so that the smallest imports do not pay for it.
 */
export function describeKey(key: unknown): string {
  if (!Array.isArray(key)) return describeElement(key);
  const elements = key.slice(0, MAX_ELEMENTS).map(describeElement).join(', ');
  return `[${elements}${key.length > MAX_ELEMENTS ? ', …' : ''}]`;
}

function describeElement(value: unknown): string {
  if (Object.prototype.toString.call(value).startsWith('[object Temporal.')) return String(value);
  const time = timeOf(value);
  return describe(time === undefined ? value : new Date(time));
}
