import { PROGRESS, USED, type Memory } from './memory.js';
import { copyBytes, type Entry, type Payload } from './payload.js';

/**
 * A binary heap in shared memory, ordered by priority and then by sequence number. The caller must
 * hold the lock for every method.
 *
 * Each item is stored in a slot, and never moves. A slot holds an item if its index is below `USED`
 * and its sequence number is not 0. A single write therefore adds or removes an item, and the slots
 * are valid even if a thread dies between any two writes.
 *
 * The heap itself, in `order` and `keys`, is only an index over the slots, and `rebuild` can
 * recreate it. `order` lists the slots of the heap, followed by the free slots below `USED`.
 */
export class SharedHeap {
  readonly #memory: Memory;

  constructor(memory: Memory) {
    this.#memory = memory;
  }

  /** Adds an item to a heap that currently has `size` items. */
  push(size: number, payload: Payload, priority: number): void {
    const memory = this.#memory;
    const { words, order, keys } = memory;
    const isFresh = size === words[USED];
    const slot = isFresh ? size : order[size];
    memory.priorities[slot] = priority;
    memory.numbers[slot] = payload.number;
    if (memory.valueBytes > 0) {
      memory.lengths[slot] = payload.length;
      copyBytes(payload.bytes, 0, memory.bytes, slot * memory.valueBytes, payload.length);
    }
    memory.sequences[slot] = ++memory.lastSequence[0];
    if (isFresh) words[USED] = size + 1;

    // Sift up. The newest item loses every tie, so there is no need to compare sequence numbers.
    let place = size;
    while (place > 0) {
      const parent = (place - 1) >> 1;
      if (keys[parent] <= priority) break;
      keys[place] = keys[parent];
      order[place] = order[parent];
      place = parent;
    }
    keys[place] = priority;
    order[place] = slot;
  }

  /**
   * Copies the top item's value into `payload`, which must have room for the largest allowed value.
   */
  readTop(payload: Payload): void {
    const memory = this.#memory;
    const slot = memory.order[0];
    payload.number = memory.numbers[slot];
    if (memory.valueBytes > 0) {
      payload.length = memory.lengths[slot];
      copyBytes(memory.bytes, slot * memory.valueBytes, payload.bytes, 0, payload.length);
    }
  }

  /** Removes the top item from a heap that currently has `size` items. */
  removeTop(size: number): void {
    const { order, keys, sequences } = this.#memory;
    const slot = order[0];
    const last = size - 1;
    sequences[slot] = 0;
    this.#siftDown(0, order[last], keys[last], last);
    order[last] = slot;
  }

  /**
   * Returns a copy of the item at a position in the heap. It also advances `PROGRESS`, so that a
   * call that copies millions of items is not mistaken for a dead thread.
   */
  entryAt(place: number): Entry {
    const { words, order, keys, sequences, numbers, lengths, bytes, valueBytes } = this.#memory;
    words[PROGRESS] += 2;
    const slot = order[place];
    const start = slot * valueBytes;
    return {
      number: numbers[slot],
      length: lengths[slot],
      bytes: valueBytes > 0 ? bytes.slice(start, start + lengths[slot]) : bytes,
      priority: keys[place],
      sequence: sequences[slot],
    };
  }

  clear(): void {
    this.#memory.words[USED] = 0;
  }

  /**
   * Recreates the heap from the slots in O(n), and returns its size. It does not modify any slot.
   */
  rebuild(): number {
    const { words, order, keys, sequences, priorities } = this.#memory;
    const used = words[USED];
    let size = 0;
    for (let slot = 0, free = used; slot < used; slot++) {
      if (sequences[slot] === 0) {
        order[--free] = slot;
      } else {
        keys[size] = priorities[slot];
        order[size++] = slot;
      }
    }
    for (let place = (size >> 1) - 1; place >= 0; place--) {
      this.#siftDown(place, order[place], keys[place], size);
    }
    return size;
  }

  #siftDown(place: number, slot: number, key: number, size: number): void {
    const { order, keys, sequences } = this.#memory;
    for (let child = 2 * place + 1; child < size; child = 2 * place + 1) {
      if (child + 1 < size) {
        const left = keys[child];
        const right = keys[child + 1];
        child += +(left === right
          ? sequences[order[child + 1]] < sequences[order[child]]
          : right < left);
      }
      const smallest = keys[child];
      if (key === smallest ? sequences[slot] < sequences[order[child]] : key < smallest) break;
      keys[place] = smallest;
      order[place] = order[child];
      place = child;
    }
    keys[place] = key;
    order[place] = slot;
  }
}
