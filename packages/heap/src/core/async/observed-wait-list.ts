import { WaitList, type Waiter } from './wait-list.js';

/**
 * A wait list that calls `onEmpty` when its last waiter is removed, including by an abort or a
 * timeout.
 */
export class ObservedWaitList<T> extends WaitList<T> {
  readonly #onEmpty: () => void;

  constructor(onEmpty: () => void) {
    super();
    this.#onEmpty = onEmpty;
  }

  override remove(waiter: Waiter<T>): boolean {
    const wasInList = super.remove(waiter);
    if (wasInList && this.size === 0) this.#onEmpty();
    return wasInList;
  }
}
