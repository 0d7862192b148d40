/** Whether an item or a priority can be ordered by `<` alone. */
export function isNumber(value: unknown): value is number {
  return typeof value === 'number' && value === value;
}
