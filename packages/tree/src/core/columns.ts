/*
 * The arrays of a run come in two kinds: unboxed numbers, and anything. V8 converts number arrays
 * to boxed ones wherever a single line of code has indexed both kinds, so each function here
 * exists once per kind. `slice` and `splice` keep the kind and serve both.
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

export function appendNumbers<T>(numbers: T[], more: T[]): void {
  for (let i = 0; i < more.length; i++) numbers.push(more[i]);
}

export function appendItems<T>(items: T[], more: T[]): void {
  for (let i = 0; i < more.length; i++) items.push(more[i]);
}

// Keys and values move in one loop that carries each entry on to the next place. A place is read
// and written under one bounds check, and only one loop exit is mispredicted.

/** Inserts a key at `index`, and its value if there are values. */
export function insertNumber<K, V>(
  numbers: K[],
  values: V[] | null,
  index: number,
  key: K,
  value: V,
): void {
  // Keeps the carried number unboxed.
  key = +key as K;
  for (const end = numbers.length; index < end; index++) {
    const nextKey = numbers[index];
    numbers[index] = key;
    key = nextKey;
    if (values === null) continue;
    const nextValue = values[index];
    values[index] = value;
    value = nextValue;
  }
  numbers.push(key);
  values?.push(value);
}

/** As {@link insertNumber}, for any key. */
export function insertItem<K, V>(
  items: K[],
  values: V[] | null,
  index: number,
  key: K,
  value: V,
): void {
  for (const end = items.length; index < end; index++) {
    const nextKey = items[index];
    items[index] = key;
    key = nextKey;
    if (values === null) continue;
    const nextValue = values[index];
    values[index] = value;
    value = nextValue;
  }
  items.push(key);
  values?.push(value);
}

/** Removes the key at `index`, and its value if there are values. */
export function removeNumber<K, V>(numbers: K[], values: V[] | null, index: number): void {
  let key = numbers.pop() as K;
  let value = values?.pop() as V;
  for (let i = numbers.length - 1; i >= index; i--) {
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
export function removeItem<K, V>(items: K[], values: V[] | null, index: number): void {
  let key = items.pop() as K;
  let value = values?.pop() as V;
  for (let i = items.length - 1; i >= index; i--) {
    const nextKey = items[i];
    items[i] = key;
    key = nextKey;
    if (values === null) continue;
    const nextValue = values[i];
    values[i] = value;
    value = nextValue;
  }
}
