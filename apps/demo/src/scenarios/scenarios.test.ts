import { expect, test } from 'vitest';
import { json } from '../testing/demo.js';
import cases from '../testing/scenarios.json';
import * as changingPriorities from './queues/changing-priorities.js';
import * as pairs from './queues/pairs.js';
import * as sweepLine from './ranges/sweep-line.js';
import * as timedValues from './collections/timed-values.js';
import * as depthFirst from './searches/depth-first.js';
import * as mazeStrategies from './searches/maze-strategies.js';

const modules = import.meta.glob(['./*/*.ts', '!**/*.test.ts']);
const codeOf = (id) => Object.entries(modules).find(([path]) => path.endsWith(`/${id}.ts`))[1]();

test.each(Object.entries(cases))('%s gives its result', async (id, { input, expected }) => {
  expect(await json('run', id)).toStrictEqual({ [id]: expected });
  // After the run, which must leave the input as it was.
  expect((await codeOf(id)).input).toStrictEqual(input);
});

test('list and a bare run cover exactly the known scenarios', async () => {
  const ids = Object.keys(cases).sort();
  expect(Object.keys(await json('list')).sort()).toEqual(ids);
  expect(Object.keys(await json()).sort()).toEqual(ids);
});

test('the C++ predicate gives the order of the keys', () => {
  expect(pairs.runPorted(pairs.input)).toEqual(cases.pairs.expected);
});

test('the drifting set holds every entry, and cannot find them all', () => {
  const { order, lost } = timedValues.drift(timedValues.input);
  expect(order.toSorted()).toEqual([2, 3, 4]);
  expect(lost).toHaveLength(1);
});

test('every way to change priorities follows its input', () => {
  const results = Object.values(changingPriorities.run({ a: 1, b: 6, c: 8, d: 20 }));
  expect(results).toEqual(Array(5).fill(['d', 'a', 'b', 'c']));
});

test.each(['ABDECF', 'ABECF', 'ABEECFD', 'AEBCFD'])('%s is not a depth-first order', (order) => {
  expect(depthFirst.isDepthFirst(depthFirst.input, [...order])).toBe(false);
});

test('no strategy solves a maze that is walled off', () => {
  expect(mazeStrategies.run(['S#G']).solvedBy).toEqual([]);
});

test('the sweep finds no crossing among wires apart, and one where a wire starts on another', () => {
  const apart = sweepLine.input.filter(([name]) => name !== 'c');
  expect(sweepLine.run(apart).crossing).toEqual([]);
  expect(sweepLine.run([...apart, ['e', 2, 1, 3, 0]]).crossing).toEqual(['a', 'e']);
});

test('the sweep finds wires that share an end, and handles vertical wires', () => {
  const crossingWith = (...wires) => sweepLine.run([['a', 0, 0, 10, 5], ...wires]).crossing;
  expect(crossingWith(['b', 0, 0, 4, 9])).toEqual(['a', 'b']);
  expect(crossingWith(['b', 10, 5, 12, 0])).toEqual(['a', 'b']);
  expect(crossingWith(['b', 4, 0, 4, 3])).toEqual(['b', 'a']);
  expect(crossingWith(['b', 4, 3, 4, 6], ['c', 4, 5, 4, 8])).toEqual(['b', 'c']);
  expect(crossingWith(['b', 4, 3, 4, 6], ['c', 4, 7, 4, 8], ['d', 4, 0, 4, 1])).toEqual([]);
});
