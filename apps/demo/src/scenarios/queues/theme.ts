import { facts, table } from '../../report/blocks.js';
import { scenario, type Theme } from '../scenario.js';
import * as changingPriorities from './changing-priorities.js';
import * as cpuTasks from './cpu-tasks.js';
import * as dynamicTasks from './dynamic-tasks.js';
import * as eventSimulation from './event-simulation.js';
import * as fifoTies from './fifo-ties.js';
import * as integerQueue from './integer-queue.js';
import * as mergeHeaps from './merge-heaps.js';
import * as pairs from './pairs.js';
import * as queueContract from './queue-contract.js';
import * as queueDirection from './queue-direction.js';
import * as toast from './toast.js';
import * as triage from './triage.js';

const bracket = (pair: number[]): string => `(${pair.join(', ')})`;
const assignments = (values: Record<string, number>): string[] =>
  Object.entries(values).map(([name, value]) => `${name} = ${value}`);

export const queues: Theme = {
  title: 'Priority queues',
  scenarios: [
    scenario({
      id: 'integer-queue',
      title: 'Greatest first',
      lesson: 'A queue is a min-heap by default. Pass reverseOrder to make it a max-heap.',
      code: integerQueue,
      show: (popped, pushed) => [facts({ Pushed: pushed, Popped: popped })],
    }),
    scenario({
      id: 'toast',
      title: 'Records need a comparator',
      lesson: 'Objects have no natural order, so a queue of objects needs a comparator.',
      code: toast,
      show: ({ order, withoutComparator }) => [
        table(['Bread', 'Butter'], order),
        facts({ 'Without a comparator': withoutComparator }),
      ],
    }),
    scenario({
      id: 'pairs',
      title: 'Pairs, and a C++ predicate',
      lesson:
        'Order pairs by the first member ascending and the second descending, with keys or with reversed(fromLess(…)).',
      code: pairs,
      show(order, input) {
        const ported = pairs.runPorted(input);
        const rows = order.map((pair, at) => [bracket(pair), bracket(ported[at])]);
        return [table(['By keys', 'By the C++ predicate'], rows)];
      },
    }),
    scenario({
      id: 'triage',
      title: 'Emergency room',
      lesson: 'The most severe case is seen first, whenever it arrived.',
      code: triage,
      show: (order, severities) => [
        table(
          ['Turn', 'Case', 'Severity'],
          order.map((name, at) => [at + 1, name, severities[name]]),
        ),
      ],
    }),
    scenario({
      id: 'cpu-tasks',
      title: 'Scheduling a CPU',
      lesson: 'A scheduler pops the task of highest priority each time the processor is free.',
      code: cpuTasks,
      show: (_, tasks) => [
        table(
          ['Id', 'Task', 'Priority', 'Duration', 'Starts at'],
          cpuTasks.schedule(tasks).map(({ task, start }) => [...task, start]),
        ),
      ],
    }),
    scenario({
      id: 'event-simulation',
      title: 'Event simulation',
      lesson: 'When the priority is a number, NumericPriorityQueue needs no comparator.',
      code: eventSimulation,
      show: (lists, times) =>
        lists.map((events, at) =>
          table(
            ['Time', 'Event'],
            events.map((event) => [times[at][event], event]),
          ),
        ),
    }),
    scenario({
      id: 'queue-direction',
      title: 'Choosing a direction',
      lesson: 'The comparator sets the direction, and reorder changes it on a full queue.',
      code: queueDirection,
      show: (result) => [
        facts({
          'Natural order': result.natural,
          '(a, b) => b - a': result.custom,
          'direction(true)': result.ascending,
          'direction(false)': result.descending,
          'Switched by reorder': result.switched,
        }),
      ],
    }),
    scenario({
      id: 'dynamic-tasks',
      title: 'Raising a priority',
      lesson:
        'Delete the item, change it, and push it again. Here the new priority does not change the order.',
      code: dynamicTasks,
      show: ({ before, after }, priorities) => [
        facts({
          Priorities: assignments(priorities),
          Before: before,
          'After Task 1 rises to 7': after,
        }),
      ],
    }),
    scenario({
      id: 'changing-priorities',
      title: 'Five ways to change a priority',
      lesson:
        'All five ways produce the same order. They differ in the cost of changing and of taking an item.',
      code: changingPriorities,
      show: (result, priorities) => [
        facts({
          Priorities: assignments(priorities),
          Changes: assignments(changingPriorities.changes),
        }),
        table(
          ['Way', 'Order', 'Change', 'Take'],
          [
            ['In place, IndexedPriorityQueue', result.inPlace, 'O(log n)', 'O(log n)'],
            ['Delete and push again', result.reinsert, 'O(n)', 'O(log n)'],
            ['One reorder', result.reorder, 'O(n) for all', 'O(log n)'],
            ['Delete and add, TreeMultiMap', result.multimap, 'O(log n)', 'O(log n)'],
            ['Select from an array', result.select, 'O(1)', 'O(n)'],
          ],
        ),
      ],
    }),
    scenario({
      id: 'merge-heaps',
      title: 'Joining two queues',
      lesson: 'pushAll joins queues, and MinMaxPriorityQueue reads both ends.',
      code: mergeHeaps,
      show: ({ merged, min, max }, [left, right]) => [
        facts({ First: left, Second: right, Joined: merged, Smallest: min, Largest: max }),
      ],
    }),
    scenario({
      id: 'fifo-ties',
      title: 'Ties in arrival order',
      lesson:
        'A heap does not keep equal items in arrival order, unless you number them or set stable: true.',
      code: fifoTies,
      show: ({ sequence, stable }, jobs) => [
        facts({
          Pushed: assignments(Object.fromEntries(jobs)),
          'With a sequence number': sequence,
          'With stable: true': stable,
        }),
      ],
    }),
    scenario({
      id: 'queue-contract',
      title: "Java's PriorityQueue",
      lesson: 'Each guarantee of java.util.PriorityQueue has an equivalent in sortkit.',
      code: queueContract,
      show: ({ refused: [forNull, forObject, forCapacity], ...result }) => [
        facts({
          'Built from an array': result.fromArray,
          'From a descending queue': result.fromQueue,
          'From a descending TreeSet': result.fromTreeSet,
          'Keeps their comparator': result.keepsComparator,
          'peek()': result.peek,
          'has(8)': result.has8,
          'After delete(2)': result.afterDelete,
          'toArray() is safe to change': result.copyIsSafe,
          'Iteration fails fast': result.failsFast,
          'An empty queue returns undefined': result.emptyGivesUndefined,
          'push(null)': forNull,
          'push({})': forObject,
          'A capacity of 0': forCapacity,
          'A capacity of 11 grows to': result.grownTo,
        }),
      ],
    }),
  ],
};
