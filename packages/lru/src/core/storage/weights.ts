import { relocated } from './slots.js';

/** The weight of each slot, and their sum. */
export class Weights {
  private weights: Float64Array = new Float64Array();
  private sum = 0;
  /**
   * The accumulated rounding error of `sum`. Without it, fractional weights would drift over time.
   */
  private error = 0;
  /** How many slots have a weight above 0. When there are none, the sum is reset to exactly 0. */
  private count = 0;

  get total(): number {
    return this.sum + this.error;
  }

  set(slot: number, weight: number): void {
    const old = this.weights[slot];
    this.weights[slot] = weight;
    if (old > 0) {
      if (--this.count) this.add(-old);
      else this.sum = this.error = 0;
    }
    if (weight > 0) {
      this.count++;
      this.add(weight);
    }
  }

  relocate(capacity: number, order: Int32Array): void {
    this.weights = relocated(this.weights, capacity, order);
  }

  /** Adds to the sum with Knuth's two-sum algorithm, which computes the rounding error exactly. */
  private add(weight: number): void {
    const sum = this.sum + weight;
    const added = sum - this.sum;
    this.error += this.sum - (sum - added) + (weight - added);
    this.sum = sum;
  }
}
