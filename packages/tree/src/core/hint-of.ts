/** Seven characters of seven bits each fit in a float. */
const LENGTH = 7;
const TOP = 127;

/** These scale the hint of a string, or of a number of up to twelve digits, to a fraction. */
const TEXT_FRACTION = 2 ** -49;
const NUMBER_FRACTION = 2 ** -40;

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
}

/** What a key's place most likely goes by. */
export function leadOf<K>(read: Hinter<K>['read'], key: K): unknown {
  const value = read === undefined ? key : read(key);
  return Array.isArray(value) ? value[0] : value;
}

/** A float that should rise with the order, or `NaN` if there is no telling. */
export function guessHint<K>({ read, sign, skip, fold }: Hinter<K>, key: K): number {
  const value = read === undefined ? key : read(key);
  if (!Array.isArray(value)) return sign * plainHint(value, skip);
  let hint = plainHint(value[0], skip);
  // A whole number leaves its fraction free for the second element.
  if (fold && Number.isInteger(value[0])) {
    const scale = typeof value[1] === 'string' ? TEXT_FRACTION : NUMBER_FRACTION;
    hint += scale * plainHint(value[1], 0) || 0;
  }
  return sign * hint;
}

function plainHint(value: unknown, skip: number): number {
  if (typeof value === 'number') return value;
  if (typeof value === 'string') return textHint(value, skip);
  if (value instanceof Date) return value.getTime();
  return typeof value === 'bigint' ? Number(value) : NaN;
}

function textHint(text: string, skip: number): number {
  let hint = 0;
  let code = 0;
  for (let i = skip; i < skip + LENGTH; i++) {
    // Characters beyond ASCII all count as TOP, so those after one must not tip the order.
    if (code < TOP) code = i < text.length ? Math.min(text.charCodeAt(i), TOP) : 0;
    hint = hint * (TOP + 1) + code;
  }
  return hint;
}

/** How many characters two leads share at their start. */
export function sharedLength(a: unknown, b: unknown): number {
  let length = 0;
  if (typeof a === 'string' && typeof b === 'string') {
    while (length < a.length && a[length] === b[length]) length++;
  }
  return length;
}
