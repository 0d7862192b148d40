import { sortBy } from '@sortkit/sort';

type Row = [name: string, price: number, quantity: number];

export const input: Row[] = [
  ['Laptop', 1200, 5],
  ['Tablet', 300, 10],
  ['Phone', 800, 3],
];

export function run(rows: Row[]): string[] {
  const products = rows.map(([name, price, quantity]) => ({ name, price, quantity }));
  const sorted = sortBy(products, (p) => p.price, { key: (p) => p.quantity, descending: true });
  return sorted.map((p) => p.name);
}
