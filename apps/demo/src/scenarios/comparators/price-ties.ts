import { chain, comparing } from '@sortkit/compare';
import { PriorityQueue } from '@sortkit/heap';

type Product = { name: string; price: number };
type Result = { byPrice: number[]; byPriceThenName: string[] };

export const input: Record<string, number> = { Laptop: 1200, Tablet: 300, Phone: 1200 };

export function run(prices: Record<string, number>): Result {
  const products = Object.entries(prices).map(([name, price]): Product => ({ name, price }));
  const byPrice = comparing<Product>((p) => p.price);
  const byName = comparing<Product>((p) => p.name);
  return {
    // Only the prices are certain here: products of one price may come out in any order.
    byPrice: new PriorityQueue(products, byPrice).drain().map((p) => p.price),
    byPriceThenName: new PriorityQueue(products, chain(byPrice, byName)).drain().map((p) => p.name),
  };
}
