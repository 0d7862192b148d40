/** The reference model for every queue: a sorted array that keeps ties in insertion order. */
export class SortedModel {
  items = [];

  constructor(public compare) {}

  push(item) {
    const at = this.items.findIndex((other) => this.compare(item, other) < 0);
    this.items.splice(at < 0 ? this.items.length : at, 0, item);
  }

  delete(item) {
    const at = this.items.indexOf(item);
    if (at >= 0) this.items.splice(at, 1);
    return at >= 0;
  }
}

export const byKey = (a, b) => a.key - b.key;
export const ascending = (a, b) => a - b;

/** Empties a queue through one of its pop methods. */
export function popAll(queue, pop = 'pop') {
  return Array.from({ length: queue.size }, () => queue[pop]());
}
