import { leastOfFour } from './least-of-four.js';

/** No storage is given back below this capacity. */
const MIN_SHRINK = 1024;

/**
 * A 4-ary heap of float priorities. Values stay where they were put, and the heap moves their slot
 * numbers, which spares the write barrier of moving references.
 */
export class SlotHeap<T> {
  size = 0;
  /** In heap order, then `Infinity` to three past the capacity, so every node has four children. */
  priorities!: Float64Array;
  /** A permutation: each node's index in `values`, then from `size` on the free ones. */
  slots!: Uint32Array;
  values: (T | undefined)[] = [];

  constructor(capacity: number) {
    this.#resize(capacity);
  }

  push(value: T, priority: number): void {
    if (this.size === this.slots.length) this.#resize(2 * this.size);
    const { priorities, slots } = this;
    let hole = this.size++;
    const slot = slots[hole];
    this.values[slot] = value;
    while (hole > 0) {
      const parent = (hole - 1) >> 2;
      if (!(priority < priorities[parent])) break;
      priorities[hole] = priorities[parent];
      slots[hole] = slots[parent];
      hole = parent;
    }
    priorities[hole] = priority;
    slots[hole] = slot;
  }

  /** The heap must not be empty. It shrinks no further than `minCapacity`. */
  pop(minCapacity: number): T {
    const { priorities, slots, values } = this;
    const size = --this.size;
    const freed = slots[0];
    const value = values[freed] as T;
    values[freed] = undefined;

    const priority = priorities[size];
    const slot = slots[size];
    priorities[size] = Infinity;
    slots[size] = freed;
    if (size === 0) return value;
    let hole = 0;
    for (let first = 1; first < size; first = 4 * hole + 1) {
      const least =
        first +
        leastOfFour(
          priorities[first],
          priorities[first + 1],
          priorities[first + 2],
          priorities[first + 3],
        );
      if (!(priorities[least] < priority)) break;
      priorities[hole] = priorities[least];
      slots[hole] = slots[least];
      hole = least;
    }
    priorities[hole] = priority;
    slots[hole] = slot;

    const capacity = slots.length;
    if (size < capacity >> 3 && capacity > MIN_SHRINK && capacity > minCapacity) {
      this.values = Array.from(slots.subarray(0, size), (at) => values[at]);
      for (let i = 0; i < size; i++) slots[i] = i;
      this.#resize(Math.max(2 * size, minCapacity));
    }
    return value;
  }

  /** The slots in use must be those below `size`. */
  #resize(capacity: number): void {
    const memory = new ArrayBuffer(12 * capacity + 24);
    const priorities = new Float64Array(memory, 0, capacity + 3);
    const slots = new Uint32Array(memory, priorities.byteLength, capacity);
    for (let i = 0; i < this.size; i++) {
      priorities[i] = this.priorities[i];
      slots[i] = this.slots[i];
    }
    for (let i = this.size; i < capacity; i++) slots[i] = i;
    this.priorities = priorities.fill(Infinity, this.size);
    this.slots = slots;
  }
}
