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

export function insertNumber<T>(numbers: T[], index: number, number: T): void {
  let i = numbers.length;
  numbers.push(number);
  for (; i > index; i--) numbers[i] = numbers[i - 1];
  numbers[index] = number;
}

export function insertItem<T>(items: T[], index: number, item: T): void {
  let i = items.length;
  items.push(item);
  for (; i > index; i--) items[i] = items[i - 1];
  items[index] = item;
}

export function removeNumber<T>(numbers: T[], index: number): void {
  for (let i = index + 1; i < numbers.length; i++) numbers[i - 1] = numbers[i];
  numbers.pop();
}

export function removeItem<T>(items: T[], index: number): void {
  for (let i = index + 1; i < items.length; i++) items[i - 1] = items[i];
  items.pop();
}
