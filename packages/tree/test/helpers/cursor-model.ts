import { deepStrictEqual as same } from 'node:assert';
import { isMap } from './model.js';

/**
 * Returns a function that takes one random step with a cursor, and checks it against the entries
 * from `shown`.
 */
export function followCursor(cursor, model, shown, backward) {
  const sign = backward ? -1 : 1;
  // The entry that the cursor is at or was last at, or 'before' or 'after' if it is beyond an end.
  let at = shown()[0] ?? 'after';
  const countBefore = () =>
    at === 'before'
      ? -1
      : shown().filter((e) => at === 'after' || sign * model.order(e, at) < 0).length;
  const present = () =>
    at.key === undefined ? undefined : shown().find((e) => model.order(e, at) === 0);

  function goTo(index) {
    at = index < 0 ? 'before' : (shown()[index] ?? 'after');
    return at.key !== undefined;
  }

  function check() {
    const entry = present();
    const value = isMap(model.Class) ? entry?.value : entry?.key;
    same(
      [cursor.valid, cursor.key, cursor.value, cursor.index],
      [!!entry, entry?.key, value, countBefore()],
    );
  }

  return (random, key, growing) => {
    const dice = random(10);
    const entry = present();
    const index = countBefore();
    if (random(2)) check();
    if (cursor.setValue && random(3) === 0) {
      const value = random(3);
      same(cursor.setValue(value), !!entry);
      if (entry) entry.value = value;
    }
    if (dice < 3) {
      same(cursor.next(), goTo(index + +(!!entry || at === 'before')));
    } else if (dice < 6) {
      same(cursor.previous(), goTo(index - 1));
    } else if (dice < 7) {
      same(
        cursor.seek(key),
        goTo(shown().filter((e) => sign * model.compare(e.key, key) < 0).length),
      );
    } else if (dice < 8) {
      const { length } = shown();
      const wanted = random(2 * length + 4) - length - 2;
      same(cursor.moveTo(wanted), goTo(wanted < 0 ? wanted + length : wanted));
    } else if (dice < 9 || growing) {
      const old = cursor;
      cursor = old.clone();
      old.next();
    } else {
      same(cursor.delete(), !!entry);
      model.remove(entry);
      if (entry) goTo(index);
    }
    check();
  };
}
