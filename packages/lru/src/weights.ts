import { relocated } from './slots.js';

/** The weight of each slot, and their sum. */
export class Weights {
  #weights: Float64Array = new Float64Array(1);
  #sum = 0;
  /** What rounding took from the sum. Without it, fractions would drift over a long life. */
  #lost = 0;

  get total(): number {
    return this.#sum + this.#lost;
  }

  set(slot: number, weight: number): void {
    const old = this.#weights[slot];
    this.#weights[slot] = weight;
    if (old) this.#add(-old);
    if (weight) this.#add(weight);
  }

  /** Drops the last trace of rounding once every weight is 0. */
  reset(): void {
    this.#sum = this.#lost = 0;
  }

  relocate(capacity: number, order?: Int32Array): void {
    this.#weights = relocated(this.#weights, capacity, order);
  }

  /** Knuth's two-sum, which gives the rounding error of an addition exactly. */
  #add(weight: number): void {
    const sum = this.#sum + weight;
    const added = sum - this.#sum;
    this.#lost += this.#sum - (sum - added) + (weight - added);
    this.#sum = sum;
  }
}
