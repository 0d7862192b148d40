import { riseFloat, sinkFloat } from './sift-floats.js';

/** The first array is small enough for V8 to allocate inline; the second spares several steps. */
const FIRST_LENGTH = 8;
const SECOND_LENGTH = 256;

/** A heap of floats that grows and shrinks. A sift returns where its key ends up. */
export class FloatHeap {
  keys: Float64Array;
  size = 0;

  /** Takes `size` keys in the order given. */
  constructor(size: number, keyAt: (index: number) => number) {
    this.size = size;
    const keys = (this.keys = new Float64Array(Math.max(size + 4, FIRST_LENGTH)));
    for (let i = 0; i < size + 3; i++) keys[i] = i < size ? keyAt(i) : Infinity;
  }

  add(key: number): number {
    if (this.keys.length === this.size + 3) this.#resize();
    this.keys[this.size + 3] = Infinity;
    return riseFloat(this.keys, this.size++, key);
  }

  sink(index: number, key: number): number {
    return sinkFloat(this.keys, index, key, this.size);
  }

  replace(index: number, key: number): number {
    return key < this.keys[index] ? riseFloat(this.keys, index, key) : this.sink(index, key);
  }

  /** Takes the last key out, and returns it. */
  takeLast(): number {
    const last = this.keys[--this.size];
    this.keys[this.size] = Infinity;
    if (this.keys.length > 16 * (this.size + SECOND_LENGTH)) this.#resize();
    return last;
  }

  #resize(): void {
    const used = this.size + 3;
    const old = this.keys;
    const keys = (this.keys = new Float64Array(Math.max(2 * used, SECOND_LENGTH)));
    for (let i = 0; i < used; i++) keys[i] = old[i];
  }
}
