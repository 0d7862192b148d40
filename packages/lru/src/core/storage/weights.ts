import { relocated } from './slots.js';

/** The weight of each slot, and their sum. */
export class Weights {
  private weights: Float64Array = new Float64Array();
  private sum = 0;
  /** What rounding took from the sum. Without it, fractions would drift over a long life. */
  private lost = 0;
  /** How many slots weigh more than 0. With none, the sum is exactly 0. */
  private weighty = 0;

  get total(): number {
    return this.sum + this.lost;
  }

  set(slot: number, weight: number): void {
    const old = this.weights[slot];
    this.weights[slot] = weight;
    if (old > 0) {
      if (--this.weighty) this.add(-old);
      else this.sum = this.lost = 0;
    }
    if (weight > 0) {
      this.weighty++;
      this.add(weight);
    }
  }

  relocate(capacity: number, order: Int32Array): void {
    this.weights = relocated(this.weights, capacity, order);
  }

  /** Knuth's two-sum, which gives the rounding error of an addition exactly. */
  private add(weight: number): void {
    const sum = this.sum + weight;
    const added = sum - this.sum;
    this.lost += this.sum - (sum - added) + (weight - added);
    this.sum = sum;
  }
}
