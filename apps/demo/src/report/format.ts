export function formatNumber(value: number): string {
  return value.toLocaleString('en-US', { maximumFractionDigits: 5 });
}

export function formatPercent(part: number, whole: number): string {
  return `${(whole === 0 ? 0 : (100 * part) / whole).toFixed(1)}%`;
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
