import { Grid, type Point } from '../../algorithms/grid.js';
import { facts, table } from '../../report/blocks.js';
import { strategyNames } from '../../report/strategy-names.js';
import { scenario, type Theme } from '../scenario.js';
import * as depthFirst from './depth-first.js';
import * as dijkstraNamed from './dijkstra-named.js';
import * as dijkstraNumbered from './dijkstra-numbered.js';
import * as huffmanTable from './huffman-table.js';
import * as huffmanText from './huffman-text.js';
import * as mazeFrontier from './maze-frontier.js';
import * as mazeStrategies from './maze-strategies.js';

const showPoints = (points: Point[]): string[] => points.map((point) => `(${point})`);

export const searches: Theme = {
  title: 'Graphs, mazes and codes',
  scenarios: [
    scenario({
      id: 'dijkstra-numbered',
      title: "Dijkstra's shortest paths",
      lesson:
        'Push a node again when you find a shorter path to it, and skip its outdated entries.',
      code: dijkstraNumbered,
      show: (distances, { source }) => [
        table(['Node', `Distance from ${source}`], [...distances.entries()]),
      ],
    }),
    scenario({
      id: 'dijkstra-named',
      title: 'Dijkstra with decrease-key',
      lesson:
        'This is the same search on an IndexedPriorityQueue, which lowers a priority in place.',
      code: dijkstraNamed,
      show: (distances, { source }) => [
        table(['Node', `Distance from ${source}`], Object.entries(distances)),
      ],
    }),
    scenario({
      id: 'maze-frontier',
      title: 'A first-in, first-out frontier',
      lesson:
        'A comparator that always returns 1 does not make a FIFO queue. Use a counter or stable: true.',
      code: mazeFrontier,
      show: ({ alwaysOne, counter, stable }) => [
        facts({
          '() => 1 breaks the rule': alwaysOne,
          'Visits with a counter': showPoints(counter),
          'Visits with stable: true': showPoints(stable),
        }),
      ],
    }),
    scenario({
      id: 'maze-strategies',
      title: 'One maze, five strategies',
      lesson:
        'All five strategies use the same search and the same queue. Only the comparator differs.',
      code: mazeStrategies,
      show({ solvedBy }, rows) {
        const mazes = solvedBy.map((strategy) => {
          const { length, path } = mazeStrategies.solve(rows, strategy);
          return {
            caption: `${strategyNames[strategy]}: ${length} steps`,
            grid: Grid.of(rows),
            start: path[0],
            goal: path[path.length - 1],
            path,
          };
        });
        return [{ kind: 'mazes', mazes }];
      },
    }),
    scenario({
      id: 'depth-first',
      title: 'Depth-first has many orders',
      lesson:
        'A depth-first search may visit children in any order. A sorted collection makes the order repeatable.',
      code: depthFirst,
      show: (result) => [
        facts({
          [`Seen in ${depthFirst.RUNS} shuffled runs`]: result.orders,
          'All of them depth-first': result.allValid,
          'Children in a TreeSet': result.sorted,
          'Children in the order added': result.insertionOrder,
        }),
      ],
    }),
    scenario({
      id: 'huffman-table',
      title: 'Huffman codes',
      lesson:
        'Merge the two nodes with the lowest weights until one is left. Frequent symbols get short codes.',
      code: huffmanTable,
      show: (codes, frequencies) => [
        table(
          ['Symbol', 'Frequency', 'Code'],
          Object.entries(codes).map(([symbol, code]) => [symbol, frequencies[symbol], code]),
        ),
      ],
    }),
    scenario({
      id: 'huffman-text',
      title: 'Huffman, there and back',
      lesson: 'The tree that encodes a text also decodes it, bit by bit.',
      code: huffmanText,
      show: ({ rootWeight, bits, decoded }, text) => [
        facts({
          Text: text,
          'Weight of the root': rootWeight,
          Encoded: `${bits} bits, against ${8 * text.length} as bytes`,
          Decoded: decoded,
        }),
      ],
    }),
  ],
};
