/** Seven characters of seven bits each fit in a float. */
const LENGTH = 7;
const TOP = 127;

/** An array's second element gives fewer, as each costs time whether or not the first ones tie. */
const SECOND_LENGTH = 4;

/** Scales the hint of a second element, of up to twelve digits, to a fraction. */
const FRACTION = 2 ** -40;

/** How a tree guesses a key's place. */
export interface Hinter<K> {
  /** The first key of a described order. */
  readonly read: ((key: K) => unknown) | undefined;
  /** -1 if the order falls. */
  readonly sign: number;
  /** How many characters all strings seem to start with. */
  readonly skip: number;
  /** Whether an array's second element is known to decide where the first ones tie. */
  readonly fold: boolean;
  /** Whether each key is its own hint, so that runs need no column of keys. */
  isBare: boolean;
}

/** The part of a key that `skip` applies to, if it is a string. */
export function textOf<K>(read: Hinter<K>['read'], key: K): unknown {
  const value = read === undefined ? key : read(key);
  return Array.isArray(value) ? value[typeof value[0] === 'number' ? 1 : 0] : value;
}

/** A float that should rise with the order, or `NaN` if there is no telling. */
export function guessHint<K>({ read, sign, skip, fold }: Hinter<K>, key: K): number {
  let lead = read === undefined ? key : read(key);
  if (Array.isArray(lead))
    lead = fold && Number.isInteger(lead[0]) ? pairHint(lead, skip) : lead[0];
  if (typeof lead === 'number') return sign * lead;
  if (typeof lead === 'string') return sign * textHint(lead, skip, LENGTH);
  if (lead instanceof Date) return sign * lead.getTime();
  return typeof lead === 'bigint' ? sign * Number(lead) : NaN;
}

/** A whole number in first place leaves its fraction free for the second element. */
function pairHint(pair: unknown[], skip: number): number {
  const second = typeof pair[1] === 'string' ? textHint(pair[1], skip, SECOND_LENGTH) : pair[1];
  return (pair[0] as number) + (Number.isFinite(second) ? FRACTION * (second as number) : 0);
}

function textHint(text: string, skip: number, length: number): number {
  let hint = 0;
  let code = 0;
  for (let i = skip; i < skip + length; i++) {
    // Characters beyond ASCII all count as TOP, so those after one must not tip the order.
    if (code < TOP) code = i < text.length ? Math.min(text.charCodeAt(i), TOP) : 0;
    hint = hint * (TOP + 1) + code;
  }
  return hint;
}

/** How many characters two strings share at their start. */
export function sharedLength(a: unknown, b: unknown): number {
  let length = 0;
  if (typeof a === 'string' && typeof b === 'string') {
    while (length < a.length && a[length] === b[length]) length++;
  }
  return length;
}
