import { siftUpFloat, siftDownFloat } from './sift-floats.js';
import { allocate, capacityAfter } from './slab.js';

/** A heap with this capacity or less never shrinks. */
const MIN_SHRINK = 2048;

/**
 * V8 stores a much longer preallocated array as a slow dictionary. Beyond this length, `values`
 * grows by appending.
 */
const MAX_RESERVED = 16_777_216;

/**
 * The storage of `NumericPriorityQueue`: the 4-ary heap of sift-floats.ts, with a 32-bit integer,
 * called a word, beside each priority.
 *
 * While every value is a 32-bit integer, the word is the value itself. Otherwise the values are
 * kept in a separate array, and the word is the value's index there, called its slot. A value never
 * moves, so a sift avoids the garbage collector's write barrier for moving references.
 */
export class SlotHeap<T> {
  size = 0;
  /** Incremented by every change, so that iterators can detect one. */
  version = 0;
  /** The priorities in heap order, followed by three `Infinity` values as padding. */
  priorities!: Float64Array;
  /**
   * The word of each priority. When `values` exists, this is a permutation of all the slots: the
   * first `size` are in use, and the rest are free.
   */
  private slots!: Int32Array;
  private values: (T | undefined)[] | undefined = undefined;

  /** Allocates room for `reserved` values immediately, and never shrinks below that. */
  constructor(private readonly reserved: number) {
    this.resize(reserved);
  }

  valueAt(index: number): T {
    return (this.values ? this.values[this.slots[index]] : this.slots[index]) as T;
  }

  /** Returns whether `value` can be stored directly in `slots`. */
  isWord(value: T): boolean {
    return this.values === undefined && typeof value === 'number' && Object.is(value | 0, value);
  }

  push(value: T, priority: number): void {
    if (this.size === this.slots.length) this.resize(capacityAfter(this.size));
    this.priorities[this.size + 3] = Infinity;
    const slot = this.isWord(value) ? (value as number) : this.store(value);
    this.slots[siftUpFloat(this.priorities, this.size++, priority, this.slots)] = slot;
    this.version++;
  }

  /** Removes and returns the value with the smallest priority. The heap must not be empty. */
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
    if (size > 0) slots[siftDownFloat(priorities, 0, priority, size, slots)] = slot;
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

  /** Stores a value in the next free slot, and returns that slot. */
  private store(value: T): number {
    const values = this.values ?? this.renumber(this.slots.length);
    const slot = this.slots[this.size];
    values[slot] = value;
    return slot;
  }

  /** Creates a new `values` array in which each value's slot equals its index in the heap. */
  private renumber(capacity: number): (T | undefined)[] {
    const values = new Array<T>(Math.min(capacity, MAX_RESERVED));
    for (let i = 0; i < this.size; i++) values[i] = this.valueAt(i);
    for (let i = 0; i < capacity; i++) this.slots[i] = i;
    return (this.values = values);
  }

  /** Reallocates the typed arrays. If `values` exists, the slots in use must be 0 to `size - 1`. */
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
