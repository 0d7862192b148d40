import type { Comparator } from '@sortkit/compare';
import { RedBlackMap, type RedBlackNode } from '../red-black-map.js';

/*
 * The structure behind `RangeSet` and `RangeMap`: a `RedBlackMap` from the start of each range to
 * its end and its value. A set is a map in which every value is `undefined`. Three rules hold:
 *
 *   1. No range is empty.
 *   2. No two ranges overlap.
 *   3. Two ranges that touch have different values.
 *
 * A write removes the ranges that start within the new one, and keeps the parts that stick out:
 *
 *     before     aaaaaa  bbb  cccccc
 *     write         xxxxxxxxxxxxx
 *     after      aaaxxxxxxxxxxxxxccc
 */

export type Range<P, V> = [start: P, end: P, value: V];

/** The part of a range that is stored under its start. It is replaced, never modified. */
interface Rest<P, V> {
  readonly end: P;
  readonly value: V;
}

type Node<P, V> = RedBlackNode<P, Rest<P, V>>;

/** Every method that takes `start` and `end` requires that `start` is before `end`. */
export class DisjointRanges<P, V> {
  readonly nodes: RedBlackMap<P, Rest<P, V>>;
  /** Increases at each write, which tells an iterator to find its place again. */
  private version: number = 0;

  constructor(readonly compare: Comparator<P>) {
    this.nodes = new RedBlackMap(compare);
  }

  /** Returns the node of the range that contains `point`. */
  find(point: P): Node<P, V> | undefined {
    const node = this.firstEndingAfter(point);
    return node && this.compare(node.key, point) <= 0 ? node : undefined;
  }

  /** Returns up to `limit` of the ranges that share a point with `[start, end)`. */
  overlapping(start: P, end: P, limit: number): Range<P, V>[] {
    const found = [];
    let node = this.firstEndingAfter(start);
    for (; node && found.length < limit && this.compare(node.key, end) < 0; node = node.next) {
      found.push(rangeOf(node)!);
    }
    return found;
  }

  /**
   * Stores `content` for the points of `[start, end)`, or removes them if there is no `content`.
   * Returns whether any of those points was stored before.
   */
  write(start: P, end: P, content?: { value: V }): boolean {
    const { nodes, compare } = this;

    // First find what the write touches. `before` is the last range that starts before `start`.
    let node = nodes.ceilingNode(start);
    const before = node ? node.previous : nodes.lastNode;
    const inside = [];
    for (; node && compare(node.key, end) <= 0; node = node.next) inside.push(node);
    const reach = before ? compare(before.value.end, start) : -1;
    const last = (inside.at(-1) ?? before)?.value;
    const overhang = last && compare(last.end, end) > 0 ? last : undefined;
    const joinsLeft = content && reach >= 0 && Object.is(before!.value.value, content.value);
    const joinsRight = content && overhang && Object.is(overhang.value, content.value);

    // Then find or add the nodes for the new range and the overhang. These are the last comparisons,
    // so only the first new node has to be taken back if the comparator throws.
    const rest = content && { end: joinsRight ? overhang.end : end, value: content.value };
    const head = rest && (joinsLeft ? before : nodes.addNode(start, rest));
    let tail;
    try {
      if (overhang && !joinsRight) tail = nodes.addNode(end, overhang);
    } catch (error) {
      if (head && head.value === rest) nodes.deleteNode(head);
      throw error;
    }

    // Nothing can fail from here on.
    if (reach > 0) before!.value = { end: start, value: before!.value.value };
    if (head) head.value = rest;
    for (const old of inside) if (old !== head && old !== tail) nodes.deleteNode(old);
    this.version++;
    return reach > 0 || (inside.length > 0 && inside[0] !== tail);
  }

  clear(): void {
    this.nodes.clear();
    this.version++;
  }

  /** Yields what `read` returns for each range. After a write, it resumes where the last one ended. */
  *iterate<T>(read: (range: Range<P, V>) => T): IteratorObject<T, undefined> {
    let node = this.nodes.firstNode;
    for (let range = rangeOf(node); range;) {
      const { version } = this;
      const reached = range[1];
      const upcoming = rangeOf((node = node!.next));
      yield read(range);
      if (version === this.version) {
        range = upcoming;
        continue;
      }
      range = rangeOf((node = this.firstEndingAfter(reached)));
      if (range && this.compare(range[0], reached) < 0) {
        // The last range has grown. Visiting the new points would make a loop that extends each
        // range endless, so only an upcoming range that was merged into it is visited.
        const hasMerged =
          upcoming && Object.is(upcoming[2], range[2]) && this.compare(upcoming[0], range[1]) < 0;
        if (hasMerged) range[0] = upcoming[0];
        else range = rangeOf((node = node!.next));
      }
    }
  }

  /** Yields the parts of `[start, end)` that no range contains. */
  *gaps(start: P, end: P): IteratorObject<[start: P, end: P], undefined> {
    const { compare } = this;
    for (let node = this.firstEndingAfter(start); compare(start, end) < 0;) {
      if (node && compare(node.key, start) <= 0) {
        start = node.value.end;
        node = node.next;
      } else {
        const { version } = this;
        const gapEnd = node && compare(node.key, end) < 0 ? node.key : end;
        yield [start, gapEnd];
        start = gapEnd;
        if (version !== this.version) node = this.firstEndingAfter(start);
      }
    }
  }

  /** Returns the node of the range that contains `point`, or else of the next range. */
  private firstEndingAfter(point: P): Node<P, V> | undefined {
    const next = this.nodes.ceilingNode(point);
    const previous = next ? next.previous : this.nodes.lastNode;
    return previous && this.compare(previous.value.end, point) > 0 ? previous : next;
  }
}

export function rangeOf<P, V>(node: Node<P, V> | undefined): Range<P, V> | undefined {
  return node && [node.key, node.value.end, node.value.value];
}
