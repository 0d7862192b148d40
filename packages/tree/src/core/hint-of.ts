/** Seven characters of seven bits each fit in a float. */
const LENGTH = 7;
const TOP = 127;

/** How a tree guesses a key's place. */
export interface Hinter<K> {
  /** The first key of a described order. */
  readonly read: ((key: K) => unknown) | undefined;
  /** -1 if the order falls. */
  readonly sign: number;
  /** How many characters all strings seem to start with. */
  readonly skip: number;
}

/** What a key's place most likely goes by. */
export function leadOf<K>(read: Hinter<K>['read'], key: K): unknown {
  const value = read === undefined ? key : read(key);
  return Array.isArray(value) ? value[0] : value;
}

/** A float that should rise with the order, or `NaN` if there is no telling. */
export function guessHint<K>({ read, sign, skip }: Hinter<K>, key: K): number {
  const lead = leadOf(read, key);
  if (typeof lead === 'number') return sign * lead;
  if (typeof lead === 'string') return sign * textHint(lead, skip);
  if (lead instanceof Date) return sign * lead.getTime();
  return typeof lead === 'bigint' ? sign * Number(lead) : NaN;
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
