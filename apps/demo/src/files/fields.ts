import { formatNumber, quote } from '../report/format.js';
import { LineError } from './input-error.js';

/** Reads a field that must be a whole number from `min` to `max`. */
export function wholeNumber(field: string, name: string, min: number, max: number): number {
  if (!/^[+-]?\d+$/.test(field)) {
    throw new LineError(`${name} must be a whole number, not ${quote(field)}`);
  }
  const value = Number(field);
  if (value < min || value > max) {
    const range = `${formatNumber(min)} to ${formatNumber(max)}`;
    throw new LineError(`${name} ${quote(field)} is outside the limits, ${range}`);
  }
  return value;
}

/** Reads a field that must be a length: a decimal number, 0 or more. */
export function lengthField(field: string, name: string): number {
  if (!/^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i.test(field)) {
    throw new LineError(`${name} must be a number such as 12 or 1.5, not ${quote(field)}`);
  }
  const value = Number(field);
  if (value < 0) throw new LineError(`${name} ${quote(field)} is negative; it must be 0 or more`);
  if (value === 0 && /^[^e]*[1-9]/i.test(field)) {
    throw new LineError(`${name} ${quote(field)} is too small to be distinguished from 0`);
  }
  if (value > Number.MAX_SAFE_INTEGER) {
    throw new LineError(`${name} ${quote(field)} is over the limit of 2^53 - 1`);
  }
  return value;
}
