import { Cell } from './slots.js';

/** Hands out slots and keeps them in order of use, in a ring that starts and ends at slot 0. */
export class RecencyList {
  size = 0;
  cells = new Int32Array(Cell.Count);
  /** The latest freed slot. Each links to the one freed before it. */
  #free = 0;

  /** The slot used next after this one, or 0. After slot 0 comes the least recent. */
  after(slot: number): number {
    return this.cells[slot * Cell.Count + Cell.Newer];
  }

  /** Takes an unused slot as the most recent. The cells must have room. */
  add(): number {
    this.size++;
    const slot = this.#free || this.size;
    if (this.#free) this.#free = this.after(slot);
    this.#append(this.cells, slot);
    return slot;
  }

  touch(slot: number): void {
    const cells = this.cells;
    this.#unlink(cells, slot);
    this.#append(cells, slot);
  }

  remove(slot: number): void {
    this.#unlink(this.cells, slot);
    this.cells[slot * Cell.Count + Cell.Newer] = this.#free;
    this.#free = slot;
    this.size--;
  }

  /** Slot 0, then every slot from the least recent on. */
  order(): Int32Array {
    const order = new Int32Array(this.size + 1);
    for (let i = 1; i < order.length; i++) order[i] = this.after(order[i - 1]);
    return order;
  }

  /** Moves to new cells, numbering the slots as `relocated` does. */
  relocate(capacity: number, order?: Int32Array): void {
    const old = this.cells;
    const cells = (this.cells = new Int32Array((capacity + 1) * Cell.Count));
    if (!order) return cells.set(old);
    this.size = this.#free = 0;
    for (let i = 1; i < order.length; i++) {
      const from = order[i] * Cell.Count;
      const to = this.add() * Cell.Count;
      cells[to + Cell.Word] = old[from + Cell.Word];
      cells[to + Cell.Chain] = old[from + Cell.Chain];
    }
  }

  #unlink(cells: Int32Array, slot: number): void {
    const older = cells[slot * Cell.Count + Cell.Older];
    const newer = cells[slot * Cell.Count + Cell.Newer];
    cells[older * Cell.Count + Cell.Newer] = newer;
    cells[newer * Cell.Count + Cell.Older] = older;
  }

  #append(cells: Int32Array, slot: number): void {
    const newest = cells[Cell.Older];
    cells[slot * Cell.Count + Cell.Older] = newest;
    cells[slot * Cell.Count + Cell.Newer] = 0;
    cells[newest * Cell.Count + Cell.Newer] = slot;
    cells[Cell.Older] = slot;
  }
}
