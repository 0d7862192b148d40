import { expect, test } from 'vitest';
import { ValueSortedMap } from '../src/index.js';
import { addTo, CLASSES } from './helpers/model.js';

test.each([...CLASSES, ValueSortedMap])('a subclass may use any name: %o', (Class) => {
  class Slots extends Class {
    span = 60;
    sight = 1;
    tree = 2;
    view() {
      expect.fail('the library called it');
    }
  }
  const slots = new Slots();
  addTo(slots, 1, 1);
  expect([slots.range({ gte: 0 }).reversed().size, slots.span]).toEqual([1, 60]);
});
