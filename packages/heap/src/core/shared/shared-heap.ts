import { PROGRESS, USED, type Memory } from './memory.js';
import { copyBytes, type Entry, type Parcel } from './payload.js';

/**
 * A binary heap of slots, by priority and then ticket. Every method needs the lock.
 *
 * The slots are the truth: one below `USED` with a ticket holds an item, and an item never moves.
 * A single write adds or removes it, so a thread may die between any two writes. `order` and `keys`
 * are only an index, which `rebuild` makes anew. `order` lists the heap, then the free used slots.
 */
export class SharedHeap {
  readonly #memory: Memory;

  constructor(memory: Memory) {
    this.#memory = memory;
  }

  /** Adds to a heap of `size`. */
  push(size: number, parcel: Parcel, priority: number): void {
    const memory = this.#memory;
    const { words, order, keys } = memory;
    const isFresh = size === words[USED];
    const slot = isFresh ? size : order[size];
    memory.priorities[slot] = priority;
    memory.numbers[slot] = parcel.number;
    if (memory.valueBytes > 0) {
      memory.lengths[slot] = parcel.length;
      copyBytes(parcel.bytes, 0, memory.bytes, slot * memory.valueBytes, parcel.length);
    }
    memory.tickets[slot] = ++memory.lastTicket[0];
    if (isFresh) words[USED] = size + 1;

    // The newest item loses every tie, so tickets play no part.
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

  /** Copies the least item's value into a parcel with room for any. */
  readTop(parcel: Parcel): void {
    const memory = this.#memory;
    const slot = memory.order[0];
    parcel.number = memory.numbers[slot];
    if (memory.valueBytes > 0) {
      parcel.length = memory.lengths[slot];
      copyBytes(memory.bytes, slot * memory.valueBytes, parcel.bytes, 0, parcel.length);
    }
  }

  /** Removes the least item from a heap of `size`. */
  dropTop(size: number): void {
    const { order, keys, tickets } = this.#memory;
    const slot = order[0];
    const last = size - 1;
    tickets[slot] = 0;
    this.#sink(0, order[last], keys[last], last);
    order[last] = slot;
  }

  /** A copy of the item at a place. It counts as progress, since a call may copy millions. */
  entryAt(place: number): Entry {
    const { words, order, keys, tickets, numbers, lengths, bytes, valueBytes } = this.#memory;
    words[PROGRESS] += 2;
    const slot = order[place];
    const start = slot * valueBytes;
    return {
      number: numbers[slot],
      length: lengths[slot],
      bytes: valueBytes > 0 ? bytes.slice(start, start + lengths[slot]) : bytes,
      priority: keys[place],
      ticket: tickets[slot],
    };
  }

  clear(): void {
    this.#memory.words[USED] = 0;
  }

  /** Makes the index from the slots, in O(n), and gives the size. It writes to no slot. */
  rebuild(): number {
    const { words, order, keys, tickets, priorities } = this.#memory;
    const used = words[USED];
    let size = 0;
    for (let slot = 0, free = used; slot < used; slot++) {
      if (tickets[slot] === 0) {
        order[--free] = slot;
      } else {
        keys[size] = priorities[slot];
        order[size++] = slot;
      }
    }
    for (let place = (size >> 1) - 1; place >= 0; place--) {
      this.#sink(place, order[place], keys[place], size);
    }
    return size;
  }

  #sink(place: number, slot: number, key: number, size: number): void {
    const { order, keys, tickets } = this.#memory;
    for (let child = 2 * place + 1; child < size; child = 2 * place + 1) {
      if (child + 1 < size) {
        const left = keys[child];
        const right = keys[child + 1];
        child += +(left === right
          ? tickets[order[child + 1]] < tickets[order[child]]
          : right < left);
      }
      const least = keys[child];
      if (key === least ? tickets[slot] < tickets[order[child]] : key < least) break;
      keys[place] = least;
      order[place] = order[child];
      place = child;
    }
    keys[place] = key;
    order[place] = slot;
  }
}
