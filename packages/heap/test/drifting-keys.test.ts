import { chain, comparing, reversed } from '@sortkit/compare';
import { seededRandom, shuffled } from '@sortkit/internal/testing';
import { describe, expect, test } from 'vitest';
import {
  AsyncPriorityQueue,
  IndexedPriorityQueue,
  MinMaxPriorityQueue,
  PriorityQueue,
} from '../src/index.js';

// Keys that all change together keep their order, but invalidate any key that is cached between
// calls.

/** Enough items that the fast path for small queues no longer applies. */
const COUNT = 12_000;

const orders = {
  'due - now': (clock) => comparing((task) => task.due - clock.now),
  'due + now': (clock) => comparing((task) => task.due + clock.now),
  'a reversed key': (clock) => reversed(comparing((task) => clock.now - task.due)),
  'a date': (clock) => comparing((task) => new Date(task.due - clock.now)),
  'a tuple': (clock) => comparing((task) => [(task.due >> 4) - clock.now, task.due]),
  'a chain': (clock) =>
    chain(
      comparing((task) => (task.due >> 4) - clock.now),
      comparing((task) => task.due + clock.now),
    ),
};

const plain = { push: (queue, task) => queue.push(task), pop: (queue) => queue.pop() };
const indexed = { ...plain, push: (queue, task) => queue.set(task, task) };
const paired = (tasks) => tasks.map((task) => [task, task]);
const kinds = {
  PriorityQueue: { ...plain, make: (tasks, compare) => new PriorityQueue(tasks, compare) },
  'stable PriorityQueue': {
    ...plain,
    stable: true,
    make: (tasks, compare) => new PriorityQueue(tasks, { compare, stable: true }),
  },
  AsyncPriorityQueue: {
    ...plain,
    stable: true,
    make: (tasks, compare) => new AsyncPriorityQueue(tasks, compare),
  },
  'MinMaxPriorityQueue, least first': {
    ...plain,
    make: (tasks, compare) => new MinMaxPriorityQueue(tasks, compare),
    pop: (queue) => queue.popMin(),
  },
  'MinMaxPriorityQueue, largest first': {
    ...plain,
    make: (tasks, compare) => new MinMaxPriorityQueue(tasks, reversed(compare)),
    pop: (queue) => queue.popMax(),
  },
  IndexedPriorityQueue: {
    ...indexed,
    make: (tasks, compare) => new IndexedPriorityQueue(paired(tasks), compare),
  },
  'stable IndexedPriorityQueue': {
    ...indexed,
    stable: true,
    make: (tasks, compare) => new IndexedPriorityQueue(paired(tasks), { compare, stable: true }),
  },
};

/**
 * The model: tasks in descending order, so that the next task is last. Ties leave in insertion
 * order.
 */
function enqueue(model, task) {
  let [low, high] = [0, model.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (model[middle].due > task.due) low = middle + 1;
    else high = middle;
  }
  model.splice(low, 0, task);
}

describe.each(Object.entries(orders))('while the clock moves under %s', (_, orderAt) => {
  test.each(Object.entries(kinds))('%s keeps its order', (_, { make, push, pop, stable }) => {
    const random = seededRandom(1);
    const clock = { now: 0 };
    const tasks = shuffled(COUNT).map((id) => ({ id, due: stable ? id >> 2 : id }));
    const first = tasks.splice(0, COUNT / 3);
    const queue = make(first, orderAt(clock));
    const model = [];
    for (const task of first) enqueue(model, task);

    const [popped, expected] = [[], []];
    while (tasks.length > 0 || model.length > 0) {
      clock.now += random(50);
      if (tasks.length > 0 && random(4) > 0) {
        const task = tasks.pop();
        push(queue, task);
        enqueue(model, task);
      } else {
        popped.push(pop(queue)?.id);
        expected.push(model.pop()?.id);
      }
    }
    expect(popped).toEqual(expected);
    expect(queue.size).toBe(0);
  });

  test('the other operations of a PriorityQueue keep its order', () => {
    const random = seededRandom(2);
    const clock = { now: 0 };
    const tasks = shuffled(COUNT).map((due) => ({ due }));
    const model = [];
    const arrive = () => {
      enqueue(model, tasks.at(-1));
      return tasks.pop();
    };
    let queue = new PriorityQueue(Array.from({ length: COUNT / 2 }, arrive), orderAt(clock));
    const steps = [
      () => expect(queue.pushPop(arrive())).toBe(model.pop()),
      () => {
        const top = model.pop();
        expect(queue.replaceTop(arrive())).toBe(top);
      },
      () => queue.pushAll(Array.from({ length: 6 }, arrive)),
      () => expect(queue.drain(3)).toEqual(model.splice(-3).reverse()),
      () => expect(queue.delete(model.splice(random(model.length), 1)[0])).toBe(true),
    ];
    for (let step = 1; step <= 1000; step++) {
      clock.now += random(500);
      steps[random(steps.length)]();
      if (step % 400 === 0) queue = queue.clone();
      expect(queue.peek()).toBe(model.at(-1));
    }
    expect(queue.toSorted()).toEqual(model.reverse());
  });
});
