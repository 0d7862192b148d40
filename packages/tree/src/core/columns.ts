/*
 * The arrays of a run come in two kinds: unboxed numbers, and anything. V8 converts number arrays
 * to boxed ones wherever a single line of code has indexed both kinds, so each function here
 * exists once per kind. `slice` and `splice` keep the kind and serve both.
 *
 * An array may be longer than its run, so that a run can grow without allocating.
 */

export function newNumbers<T>(): T[] {
  return [0.5].slice(1) as T[];
}

export function newItems<T>(): T[] {
  return [null].slice(1) as T[];
}

export function numberAt<T>(numbers: T[], index: number): T {
  return numbers[index];
}

/** Copies `[from, to)` of `source` to `target`, from index `at` on. */
export function copyNumbers<T>(
  target: T[],
  at: number,
  source: T[],
  from: number,
  to: number,
): void {
  while (from < to) target[at++] = source[from++];
}

export function copyItems<T>(target: T[], at: number, source: T[], from: number, to: number): void {
  while (from < to) target[at++] = source[from++];
}

/** Lets go of the items in `[from, to)`. Numbers hold on to nothing, and need no such step. */
export function releaseItems<T>(items: T[], from: number, to: number): void {
  while (from < to) items[from++] = undefined as T;
}

// Keys and values move in one loop, so that only one loop exit is mispredicted.

/** Inserts a key at `index` in a run of `size`, and its value if there are values. */
export function insertNumber<K, V>(
  numbers: K[],
  values: V[] | null,
  size: number,
  index: number,
  key: K,
  value: V,
): void {
  numbers[size] = key;
  if (values !== null) values[size] = value;
  // Two places a turn, which halves the loop's own checks.
  let to = size;
  for (; to > index + 1; to -= 2) {
    numbers[to] = numbers[to - 1];
    numbers[to - 1] = numbers[to - 2];
    if (values === null) continue;
    values[to] = values[to - 1];
    values[to - 1] = values[to - 2];
  }
  numbers[to] = numbers[index];
  numbers[index] = key;
  if (values === null) return;
  values[to] = values[index];
  values[index] = value;
}

/** As {@link insertNumber}, for any key. */
export function insertItem<K, V>(
  items: K[],
  values: V[] | null,
  size: number,
  index: number,
  key: K,
  value: V,
): void {
  for (; index < size; index++) {
    const nextKey = items[index];
    items[index] = key;
    key = nextKey;
    if (values === null) continue;
    const nextValue = values[index];
    values[index] = value;
    value = nextValue;
  }
  items[size] = key;
  if (values !== null) values[size] = value;
}

/** Removes the key at `index` from a run of `size`, and its value if there are values. */
export function removeNumber<K, V>(
  numbers: K[],
  values: V[] | null,
  size: number,
  index: number,
): void {
  let key = 0.5 as K;
  let value = undefined as V;
  for (let i = size - 1; i >= index; i--) {
    const nextKey = numbers[i];
    numbers[i] = key;
    key = nextKey;
    if (values === null) continue;
    const nextValue = values[i];
    values[i] = value;
    value = nextValue;
  }
}

/** As {@link removeNumber}, for any key. */
export function removeItem<K, V>(
  items: K[],
  values: V[] | null,
  size: number,
  index: number,
): void {
  let key = undefined as K;
  let value = undefined as V;
  for (let i = size - 1; i >= index; i--) {
    const nextKey = items[i];
    items[i] = key;
    key = nextKey;
    if (values === null) continue;
    const nextValue = values[i];
    values[i] = value;
    value = nextValue;
  }
}
