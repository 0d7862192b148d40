import { describe, isThenable, timeOf } from '@sortkit/internal';

/** These limits show enough of a sample to recognise it, and keep the message readable. */
const MAX_FIELDS = 6;
const MAX_TEXT = 200;

/** Formats a value with its contents, so that a reader can tell which sample a message is about. */
export function showSample(value: unknown, depth = 2): string {
  if (typeof value !== 'object' || value === null) return describe(value, MAX_TEXT);
  if (isThenable(value)) return 'a promise';
  if (timeOf(value) !== undefined) return (value as Date).toJSON() ?? 'Invalid Date';
  if (depth === 0) return '…';
  const isArray = Array.isArray(value);
  const fields = Object.entries(value);
  if (!isArray && fields.length === 0) return 'an object';
  const shown = fields
    .slice(0, MAX_FIELDS)
    .map(([name, field]) => (isArray ? '' : `${name}: `) + showSample(field, depth - 1));
  if (fields.length > MAX_FIELDS) shown.push('…');
  return isArray ? `[${shown.join(', ')}]` : `{ ${shown.join(', ')} }`;
}
