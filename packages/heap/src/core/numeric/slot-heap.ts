import { riseFloat, sinkFloat } from './sift-floats.js';
import { allocate, capacityAfter } from './slab.js';

/** No storage is given back below this capacity. */
const MIN_SHRINK = 2048;

/** V8 makes a slow table of a much longer new array. Past this, the values grow by appending. */
const MAX_RESERVED = 16_777_216;

/**
 * A 4-ary heap of float priorities, with a 32-bit word beside each. While all values are such
 * integers, the word is the value. Otherwise values stay where they were put and the word is their
 * slot, which spares the write barrier of moving references.
 */
export class SlotHeap<T> {
  size = 0;
  /** Rises with every change. */
  version = 0;
  /** In heap order, then three times `Infinity`, so that every node has four children. */
  priorities!: Float64Array;
  /** With `values`, a permutation: each node's slot, then from `size` on the free ones. */
  private slots!: Int32Array;
  private values: (T | undefined)[] | undefined = undefined;

  /** It makes room for `reserved` values at once, and keeps that. */
  constructor(private readonly reserved: number) {
    this.resize(reserved);
  }

  valueAt(index: number): T {
    return (this.values ? this.values[this.slots[index]] : this.slots[index]) as T;
  }

  /** Whether `value` would be stored as its word. */
  isWord(value: T): boolean {
    return this.values === undefined && typeof value === 'number' && Object.is(value | 0, value);
  }

  push(value: T, priority: number): void {
    if (this.size === this.slots.length) this.resize(capacityAfter(this.size));
    this.priorities[this.size + 3] = Infinity;
    const slot = this.isWord(value) ? (value as number) : this.store(value);
    this.slots[riseFloat(this.priorities, this.size++, priority, this.slots)] = slot;
    this.version++;
  }

  /** The heap must not be empty. */
  pop(): T {
    const { priorities, slots } = this;
    const size = --this.size;
    const freed = slots[0];
    const value = this.valueAt(0);
    if (this.values) this.values[freed] = undefined;

    const priority = priorities[size];
    const slot = slots[size];
    priorities[size] = Infinity;
    slots[size] = freed;
    if (size > 0) slots[sinkFloat(priorities, 0, priority, size, slots)] = slot;
    const capacity = slots.length;
    if (size < capacity >> 3 && capacity > MIN_SHRINK && capacity > this.reserved) {
      if (this.values) this.renumber(size);
      this.resize(Math.max(2 * size, this.reserved));
    }
    this.version++;
    return value;
  }

  clear(): void {
    this.size = 0;
    this.values = undefined;
    this.resize(this.reserved);
    this.version++;
  }

  /** Puts a value in the next free slot, and returns that. */
  private store(value: T): number {
    const values = this.values ?? this.renumber(this.slots.length);
    const slot = this.slots[this.size];
    values[slot] = value;
    return slot;
  }

  /** Gives each value the slot of its place in the heap. */
  private renumber(capacity: number): (T | undefined)[] {
    const values = new Array<T>(Math.min(capacity, MAX_RESERVED));
    for (let i = 0; i < this.size; i++) values[i] = this.valueAt(i);
    for (let i = 0; i < capacity; i++) this.slots[i] = i;
    return (this.values = values);
  }

  /** The slots in use must be those below `size`. */
  private resize(capacity: number): void {
    const { size } = this;
    const priorities = allocate(Float64Array, capacity + 3);
    const slots = allocate(Int32Array, capacity);
    for (let i = 0; i < size; i++) {
      priorities[i] = this.priorities[i];
      slots[i] = this.slots[i];
    }
    for (let i = size; i < size + 3; i++) priorities[i] = Infinity;
    if (this.values) for (let i = size; i < capacity; i++) slots[i] = i;
    this.priorities = priorities;
    this.slots = slots;
  }
}
