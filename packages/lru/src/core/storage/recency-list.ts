import { Cell } from './slots.js';

/**
 * Allocates slots, and keeps them in order of use in a circular doubly linked list. Slot 0 is the
 * sentinel:
 *
 *     0 ⇄ least recently used ⇄ … ⇄ most recently used ⇄ 0
 */
export class RecencyList {
  size = 0;
  protected capacity = 0;
  protected cells = new Int32Array();
  /** The head of the list of free slots, which are linked by their `Newer` cells. */
  private free = 0;

  /** Returns the next more recently used slot, or 0. `after(0)` is the least recently used slot. */
  after(slot: number): number {
    return this.cells[slot * Cell.Stride + Cell.Newer];
  }

  protected before(slot: number): number {
    return this.cells[slot * Cell.Stride + Cell.Older];
  }

  /** Returns every slot in use, least recently used first. */
  slots(): number[] {
    const slots: number[] = [];
    for (let slot = this.after(0); slot; slot = this.after(slot)) slots.push(slot);
    return slots;
  }

  /** Marks a slot as the most recently used. */
  touch(slot: number): void {
    this.detach(slot);
    this.append(slot);
  }

  /** Allocates a slot as the most recently used. `size` must be less than `capacity`. */
  protected allocate(): number {
    const slot = this.free || this.size + 1;
    this.free &&= this.after(slot);
    this.size++;
    this.append(slot);
    return slot;
  }

  protected release(slot: number): void {
    this.detach(slot);
    this.cells[slot * Cell.Stride + Cell.Newer] = this.free;
    this.free = slot;
    this.size--;
  }

  /**
   * Moves the list to a new array, and returns the old number of each new slot. The slots are
   * normally renumbered from 1 in order of use, which closes the gaps. A full list has no gaps and
   * keeps its numbers, because following its links would miss the CPU's cache at every step.
   */
  protected relocate(capacity: number, isFull?: boolean): Int32Array {
    const { cells, size } = this;
    const order = new Int32Array(size + 1);
    for (let slot = 1; slot <= size; slot++)
      order[slot] = isFull ? slot : this.after(order[slot - 1]);
    this.capacity = capacity;
    this.cells = new Int32Array((capacity + 1) * Cell.Stride);
    if (isFull) this.cells.set(cells);
    else for (this.size = this.free = 0; this.size < size;) this.allocate();
    return order;
  }

  private detach(slot: number): void {
    const { cells } = this;
    const older = cells[slot * Cell.Stride + Cell.Older];
    const newer = cells[slot * Cell.Stride + Cell.Newer];
    cells[older * Cell.Stride + Cell.Newer] = newer;
    cells[newer * Cell.Stride + Cell.Older] = older;
  }

  private append(slot: number): void {
    const { cells } = this;
    const newest = cells[Cell.Older];
    cells[slot * Cell.Stride + Cell.Older] = newest;
    cells[slot * Cell.Stride + Cell.Newer] = 0;
    cells[newest * Cell.Stride + Cell.Newer] = slot;
    cells[Cell.Older] = slot;
  }
}
