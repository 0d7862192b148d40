import { quote } from '../../report/format.js';
import { InvalidInput } from './invalid-input.js';

/** An item in straight or curly quotes, which may contain separators, or else a run of other characters. */
const ITEM = /(?:["“]([^"”]*)["”]|['‘]([^'’]*)['’])(?=[\s,;]|$)|[^\s,;]+/g;

/** A number that may have thousands separators, such as 1,000, or a decimal comma, such as 2,5. */
const NUMBER_WITH_COMMA = /^[+-]?(\d{1,3}(,\d{3})+(\.\d+)?|\d+,\d+)$/;

/** Converts the full-width digits and punctuation that East Asian keyboards type to ASCII. */
function toHalfWidth(text: string): string {
  return text.replace(/[！-～]/g, (character) => character.normalize('NFKC')).replaceAll('、', ',');
}

/** Splits a typed or pasted list at its spaces, commas and semicolons. */
export function splitList(typed: string): string[] {
  const text = toHalfWidth(typed);
  const inner = /^\s*[[({](.*)[\])}][\s;]*$/s.exec(text)?.[1] ?? text;
  checkCommas(inner);
  return [...inner.matchAll(ITEM)]
    .map(([whole, inDouble, inSingle]) => inDouble ?? inSingle ?? whole)
    .filter(Boolean);
}

/** Returns a text that `splitList` reads as the same items. */
export function joinList(items: string[]): string {
  const inQuotes = (item: string): string => (item.includes('"') ? `'${item}'` : `"${item}"`);
  return items.map((item) => (/[\s,;]|^["'[({]/.test(item) ? inQuotes(item) : item)).join(' ');
}

/**
 * Rejects a comma that could be part of a number. `3,1,20` is clearly a list, but `1,000` is not,
 * and neither is `2,5` in a list whose other items are separated in another way.
 */
function checkCommas(text: string): void {
  const parts = text.split(/,?[\s;]+/).filter(Boolean);
  const unclear = parts.find(
    (part) => NUMBER_WITH_COMMA.test(part) && (parts.length > 1 || /,0\d/.test(part)),
  );
  if (unclear === undefined) return;
  throw new InvalidInput(
    `${quote(unclear)} could be one number or several. Write a number without commas, as in 1000 or 2.5, and put a space between numbers.`,
  );
}

/** Returns the number that a word stands for, if any. A long integer becomes a bigint, to keep its digits. */
export function readNumber(word: string): number | bigint | undefined {
  const plain = word.replace(/[−–]/g, '-').replace('∞', 'Infinity');
  if (/^[+-]?\d{16,}$/.test(plain)) return BigInt(plain);
  // Adding 0 turns -0 into 0.
  return plain.trim() === '' || Number.isNaN(Number(plain)) ? undefined : Number(plain) + 0;
}
