import { comparing, reverseOrder } from '@sortkit/compare';
import { IndexedPriorityQueue, PriorityQueue } from '@sortkit/heap';
import { largest } from '@sortkit/sort';
import { TreeMultiMap } from '@sortkit/tree';

type Priorities = Record<string, number>;
type Way = (priorities: Priorities) => string[];

export const input: Priorities = { a: 1, b: 3, c: 8 };
export const changes: Priorities = { a: 9, c: 4 };

function queueOf(priorities: Priorities): PriorityQueue<string> {
  const order = comparing<string>({ key: (name) => priorities[name], descending: true });
  return new PriorityQueue(Object.keys(priorities), order);
}

const inPlace: Way = (priorities) => {
  const queue = new IndexedPriorityQueue<string>(Object.entries(priorities), reverseOrder);
  for (const [name, priority] of Object.entries(changes)) queue.set(name, priority);
  return Array.from({ length: queue.size }, () => queue.pop()!);
};

const reinsert: Way = (priorities) => {
  const queue = queueOf(priorities);
  for (const [name, priority] of Object.entries(changes)) {
    queue.delete(name);
    priorities[name] = priority;
    queue.push(name);
  }
  return queue.drain();
};

const reorder: Way = (priorities) => {
  const queue = queueOf(priorities);
  Object.assign(priorities, changes);
  queue.reorder();
  return queue.drain();
};

const multimap: Way = (priorities) => {
  const names = new TreeMultiMap<number, string>(reverseOrder);
  for (const [name, priority] of Object.entries(priorities)) names.add(priority, name);
  for (const [name, priority] of Object.entries(changes)) {
    names.delete(priorities[name], name);
    names.add(priority, name);
  }
  return [...names.values()];
};

const select: Way = (priorities) => {
  const waiting = Object.keys(priorities);
  Object.assign(priorities, changes);
  return Array.from({ length: waiting.length }, () => {
    const [best] = largest(waiting, 1, (a, b) => priorities[a] - priorities[b]);
    waiting.splice(waiting.indexOf(best), 1);
    return best;
  });
};

export function run(priorities: Priorities): Record<string, string[]> {
  const ways = Object.entries({ inPlace, reinsert, reorder, multimap, select });
  return Object.fromEntries(ways.map(([name, way]) => [name, way({ ...priorities })]));
}
