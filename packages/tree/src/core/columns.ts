/*
 * The arrays of a run come in two kinds: unboxed numbers, and anything. V8 converts number arrays
 * to boxed ones wherever a single line of code has indexed both kinds, so each function here
 * exists once per kind. `slice`, `concat` and `splice` keep the kind and serve both.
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

// Keys and values move in one loop, four at a time: the checks that V8 makes on each round cost
// more than a move.

/** Inserts a key at `index`, and its value if there are values. */
export function insertNumber<K, V>(
  numbers: K[],
  values: V[] | null,
  index: number,
  key: K,
  value: V,
): void {
  let i = numbers.length;
  numbers.push(key);
  values?.push(value);
  for (; i > index + 3; i -= 4) {
    numbers[i] = numbers[i - 1];
    numbers[i - 1] = numbers[i - 2];
    numbers[i - 2] = numbers[i - 3];
    numbers[i - 3] = numbers[i - 4];
    if (values !== null) moveFourUp(values, i);
  }
  for (; i > index; i--) {
    numbers[i] = numbers[i - 1];
    if (values !== null) values[i] = values[i - 1];
  }
  numbers[index] = key;
  if (values !== null) values[index] = value;
}

/** As {@link insertNumber}, for any key. */
export function insertItem<K, V>(
  items: K[],
  values: V[] | null,
  index: number,
  key: K,
  value: V,
): void {
  let i = items.length;
  items.push(key);
  values?.push(value);
  for (; i > index + 3; i -= 4) {
    moveFourUp(items, i);
    if (values !== null) moveFourUp(values, i);
  }
  for (; i > index; i--) {
    items[i] = items[i - 1];
    if (values !== null) values[i] = values[i - 1];
  }
  items[index] = key;
  if (values !== null) values[index] = value;
}

/** Removes the key at `index`, and its value if there are values. */
export function removeNumber<K, V>(numbers: K[], values: V[] | null, index: number): void {
  const last = numbers.length - 1;
  let i = index;
  for (; i < last - 3; i += 4) {
    numbers[i] = numbers[i + 1];
    numbers[i + 1] = numbers[i + 2];
    numbers[i + 2] = numbers[i + 3];
    numbers[i + 3] = numbers[i + 4];
    if (values !== null) moveFourDown(values, i);
  }
  for (; i < last; i++) {
    numbers[i] = numbers[i + 1];
    if (values !== null) values[i] = values[i + 1];
  }
  numbers.pop();
  values?.pop();
}

/** As {@link removeNumber}, for any key. */
export function removeItem<K, V>(items: K[], values: V[] | null, index: number): void {
  const last = items.length - 1;
  let i = index;
  for (; i < last - 3; i += 4) {
    moveFourDown(items, i);
    if (values !== null) moveFourDown(values, i);
  }
  for (; i < last; i++) {
    items[i] = items[i + 1];
    if (values !== null) values[i] = values[i + 1];
  }
  items.pop();
  values?.pop();
}

function moveFourUp<T>(items: T[], to: number): void {
  items[to] = items[to - 1];
  items[to - 1] = items[to - 2];
  items[to - 2] = items[to - 3];
  items[to - 3] = items[to - 4];
}

function moveFourDown<T>(items: T[], to: number): void {
  items[to] = items[to + 1];
  items[to + 1] = items[to + 2];
  items[to + 2] = items[to + 3];
  items[to + 3] = items[to + 4];
}
