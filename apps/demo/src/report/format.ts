/** Below this, the zeros are too many to count by eye. */
const LEAST_PLAIN = 1e-9;
/** A double has 15 digits, and a long sum spoils the last few. */
const SUM_DIGITS = 12;

/** A number with up to five decimals, or as many more as it takes to show `digits` digits. */
export function formatNumber(value: number, digits = 5): string {
  const size = Math.abs(value);
  if (size > 0 && size < LEAST_PLAIN) return String(Number(value.toPrecision(digits)));
  return value.toLocaleString(
    'en-US',
    size < 10 ** (digits - 5) ? { maximumSignificantDigits: digits } : { maximumFractionDigits: 5 },
  );
}

/** A sum of the user's own numbers, with the digits that they gave it. */
export function formatSum(value: number): string {
  return formatNumber(value, SUM_DIGITS);
}

/** A share, which reads as 0% or 100% only if it is. */
export function formatPercent(part: number, whole: number): string {
  const percent = (whole === 0 ? 0 : (100 * part) / whole).toFixed(1);
  if (percent === '0.0' && part > 0 && whole > 0) return '<0.1%';
  return percent === '100.0' && part < whole ? '>99.9%' : `${percent}%`;
}

/** A count with its noun: "1 row", "2 rows". */
export function countOf(count: number, noun: string): string {
  return `${formatNumber(count)} ${noun}${count === 1 ? '' : 's'}`;
}

/** Cuts a text to at most `length` characters, and marks the cut. */
export function shorten(text: string, length: number): string {
  const characters = [...text.slice(0, 2 * length + 1)];
  return characters.length > length ? `${characters.slice(0, length - 1).join('')}…` : text;
}

/** A user's text as it stands in a message. */
export function quote(text: string): string {
  return `"${shorten(text, 40)}"`;
}
