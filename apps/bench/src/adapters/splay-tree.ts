import type { Comparator } from '@sortkit/compare';
import { TreeSet } from '@sortkit/tree';

/** The program changes no tree between getting a node and asking for its neighbours. */
type Node<T> = { key: T; rank: number } | null;

const nodeOf = <T>(key: T | undefined, rank: number): Node<T> =>
  key === undefined ? null : { key, rank };

/** Stands for splaytree in polygon-clipping. */
export default class<T> {
  private readonly set: TreeSet<T>;

  constructor(compare?: Comparator<T>) {
    this.set = new TreeSet<T>(compare!);
  }

  get size(): number {
    return this.set.size;
  }

  insert(key: T): void {
    this.set.add(key);
  }

  add(key: T): Node<T> {
    return nodeOf(key, this.set.add(key).rank(key));
  }

  find(key: T): Node<T> {
    const rank = this.set.rank(key);
    return this.set.at(rank) === key || this.set.has(key) ? nodeOf(key, rank) : null;
  }

  remove(key: T): void {
    this.set.delete(key);
  }

  pop(): Node<T> {
    return nodeOf(this.set.popFirst(), 0);
  }

  prev(node: Node<T>): Node<T> {
    return node!.rank > 0 ? nodeOf(this.set.at(node!.rank - 1), node!.rank - 1) : null;
  }

  next(node: Node<T>): Node<T> {
    return nodeOf(this.set.at(node!.rank + 1), node!.rank + 1);
  }
}
