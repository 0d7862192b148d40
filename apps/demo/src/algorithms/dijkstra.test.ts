import fc from 'fast-check';
import { expect, test } from 'vitest';
import { dijkstra } from './dijkstra.js';
import { Graph } from './graph.js';
import { traceBack } from './trace-back.js';

const NODES = 8;
const node = fc.nat(NODES - 1);

test('agrees with Bellman-Ford, visits each node once, and its paths add up', () => {
  const property = fc.property(
    fc.array(fc.tuple(node, node, fc.nat(9)), { maxLength: 30, size: 'max' }),
    node,
    (arcs, source) => {
      const model = Array(NODES).fill(Infinity).with(source, 0);
      for (let round = 0; round < NODES; round++) {
        for (const [from, to, cost] of arcs) model[to] = Math.min(model[to], model[from] + cost);
      }
      const graph = new Graph(NODES, arcs.length);
      for (const arc of arcs) graph.addArc(...arc);
      const visited = [];
      const { distances, previous } = dijkstra(graph, source, { onVisit: (n) => visited.push(n) });

      expect([...distances]).toEqual(model);
      expect(visited.toSorted()).toEqual([...model.keys()].filter((n) => model[n] < Infinity));
      const cheapest = (from, to) =>
        Math.min(...arcs.filter((arc) => arc[0] === from && arc[1] === to).map((arc) => arc[2]));
      for (const end of visited) {
        const path = traceBack(previous, source, end);
        expect(path.slice(1).reduce((sum, to, at) => sum + cheapest(path[at], to), 0)).toBe(
          model[end],
        );
      }
    },
  );
  fc.assert(property, { seed: 1, numRuns: 300 });
});
