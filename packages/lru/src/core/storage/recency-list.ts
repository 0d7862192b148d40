import { Cell } from './slots.js';

/** Hands out slots and keeps them in order of use, in a ring that starts and ends at slot 0. */
export class RecencyList {
  size = 0;
  protected capacity = 0;
  protected cells = new Int32Array();
  /** The latest freed slot. Each links to the one freed before it. */
  private free = 0;

  /** The slot used next after this one, or 0. After slot 0 comes the least recent. */
  after(slot: number): number {
    return this.cells[slot * Cell.Count + Cell.Newer];
  }

  protected before(slot: number): number {
    return this.cells[slot * Cell.Count + Cell.Older];
  }

  /** Every slot in use, least recent first. */
  slots(): number[] {
    const slots: number[] = [];
    for (let slot = this.after(0); slot; slot = this.after(slot)) slots.push(slot);
    return slots;
  }

  /** Makes a slot the most recent. */
  touch(slot: number): void {
    this.detach(slot);
    this.append(slot);
  }

  /** Takes an unused slot as the most recent. There must be room. */
  protected take(): number {
    const slot = this.free || this.size + 1;
    this.free &&= this.after(slot);
    this.size++;
    this.append(slot);
    return slot;
  }

  protected release(slot: number): void {
    this.detach(slot);
    this.cells[slot * Cell.Count + Cell.Newer] = this.free;
    this.free = slot;
    this.size--;
  }

  /**
   * Moves to new cells, and gives the old number of each slot. A full list keeps its numbers, as
   * following the ring would wait for memory at every step.
   */
  protected relocate(capacity: number, isFull?: boolean): Int32Array {
    const { cells, size } = this;
    const order = new Int32Array(size + 1);
    for (let slot = 1; slot <= size; slot++)
      order[slot] = isFull ? slot : this.after(order[slot - 1]);
    this.capacity = capacity;
    this.cells = new Int32Array((capacity + 1) * Cell.Count);
    if (isFull) this.cells.set(cells);
    else for (this.size = this.free = 0; this.size < size;) this.take();
    return order;
  }

  private detach(slot: number): void {
    const { cells } = this;
    const older = cells[slot * Cell.Count + Cell.Older];
    const newer = cells[slot * Cell.Count + Cell.Newer];
    cells[older * Cell.Count + Cell.Newer] = newer;
    cells[newer * Cell.Count + Cell.Older] = older;
  }

  private append(slot: number): void {
    const { cells } = this;
    const newest = cells[Cell.Older];
    cells[slot * Cell.Count + Cell.Older] = newest;
    cells[slot * Cell.Count + Cell.Newer] = 0;
    cells[newest * Cell.Count + Cell.Newer] = slot;
    cells[Cell.Older] = slot;
  }
}
