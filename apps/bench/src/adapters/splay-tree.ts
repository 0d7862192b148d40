import type { Comparator } from '@sortkit/compare';
import { TreeSet } from '@sortkit/tree';

type Node<T> = { key: T } | null;

const nodeOf = <T>(key: T | undefined): Node<T> => (key === undefined ? null : { key });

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
    this.set.add(key);
    return { key };
  }

  find(key: T): Node<T> {
    return this.set.has(key) ? { key } : null;
  }

  remove(key: T): void {
    this.set.delete(key);
  }

  pop(): Node<T> {
    return nodeOf(this.set.popFirst());
  }

  prev(node: Node<T>): Node<T> {
    return nodeOf(this.set.lower(node!.key));
  }

  next(node: Node<T>): Node<T> {
    return nodeOf(this.set.higher(node!.key));
  }
}
