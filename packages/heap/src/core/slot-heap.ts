import { riseFloat, sinkFloat } from './sift-floats.js';

/** No storage is given back below this capacity. */
const MIN_SHRINK = 1024;

/** V8 makes a slow table of a much longer new array. Past this, the values grow by appending. */
const MAX_RESERVED = 16_777_216;

/**
 * A 4-ary heap of float priorities, with a 32-bit word beside each. While all values are such
 * integers, the word is the value. Otherwise values stay where they were put and the word is their
 * slot, which spares the write barrier of moving references.
 */
export class SlotHeap<T> {
  size = 0;
  /** In heap order, then `Infinity` to three past the capacity, so every node has four children. */
  priorities!: Float64Array;
  /** With `values`, a permutation: each node's slot, then from `size` on the free ones. */
  #slots!: Int32Array;
  #values: (T | undefined)[] | undefined;

  constructor(capacity: number) {
    this.#resize(capacity);
  }

  valueAt(index: number): T {
    return (this.#values ? this.#values[this.#slots[index]] : this.#slots[index]) as T;
  }

  /** Whether `value` would be stored as its word. */
  isWord(value: T): boolean {
    return this.#values === undefined && typeof value === 'number' && Object.is(value | 0, value);
  }

  push(value: T, priority: number): void {
    if (this.size === this.#slots.length) this.#resize(2 * this.size);
    const slot = this.isWord(value) ? (value as number) : this.#store(value);
    this.#slots[riseFloat(this.priorities, this.size++, priority, this.#slots)] = slot;
  }

  /** The heap must not be empty. It shrinks no further than `minCapacity`. */
  pop(minCapacity: number): T {
    const { priorities } = this;
    const slots = this.#slots;
    const size = --this.size;
    const freed = slots[0];
    const value = this.valueAt(0);
    if (this.#values) this.#values[freed] = undefined;

    const priority = priorities[size];
    const slot = slots[size];
    priorities[size] = Infinity;
    slots[size] = freed;
    if (size === 0) return value;
    slots[sinkFloat(priorities, 0, priority, size, slots)] = slot;

    const capacity = slots.length;
    if (size < capacity >> 3 && capacity > MIN_SHRINK && capacity > minCapacity) {
      if (this.#values) this.#renumber(size);
      this.#resize(Math.max(2 * size, minCapacity));
    }
    return value;
  }

  /** Puts a value in the next free slot, and returns that. */
  #store(value: T): number {
    const values = this.#values ?? this.#renumber(this.#slots.length);
    const slot = this.#slots[this.size];
    values[slot] = value;
    return slot;
  }

  /** Gives each value the slot of its place in the heap. */
  #renumber(capacity: number): (T | undefined)[] {
    const values = new Array<T>(Math.min(capacity, MAX_RESERVED));
    for (let i = 0; i < this.size; i++) values[i] = this.valueAt(i);
    for (let i = 0; i < capacity; i++) this.#slots[i] = i;
    return (this.#values = values);
  }

  /** The slots in use must be those below `size`. */
  #resize(capacity: number): void {
    const memory = new ArrayBuffer(12 * capacity + 24);
    const priorities = new Float64Array(memory, 0, capacity + 3);
    const slots = new Int32Array(memory, priorities.byteLength, capacity);
    for (let i = 0; i < this.size; i++) {
      priorities[i] = this.priorities[i];
      slots[i] = this.#slots[i];
    }
    if (this.#values) for (let i = this.size; i < capacity; i++) slots[i] = i;
    this.priorities = priorities.fill(Infinity, this.size);
    this.#slots = slots;
  }
}
