import { dijkstra } from '../algorithms/dijkstra.js';
import { traceBack } from '../algorithms/trace-back.js';
import { InputError } from '../files/input-error.js';
import type { InputFile, Progress } from '../files/input-file.js';
import { readGraph } from '../files/read-graph.js';
import { facts, type Report } from '../report/blocks.js';
import { countOf, formatNumber, formatPercent, formatSum } from '../report/format.js';

export interface RouteOptions {
  from: number;
  to?: number;
}

/** How many nodes of a long path the report shows at each end. */
const PATH_ENDS = 15;

/** Shortest paths through a DIMACS graph. Options and results count nodes from 1, as it does. */
export async function route(
  file: InputFile,
  { from, to }: RouteOptions,
  progress: Progress,
): Promise<Report> {
  const graph = await readGraph(file);
  const { nodeCount: nodes, arcCount: arcs } = graph;
  for (const node of [from, to ?? from]) {
    if (node <= nodes) continue;
    throw new InputError(`there is no node ${node}; the nodes are 1 to ${nodes}`, file.name);
  }

  let reached = 0;
  let farthestNode = from;
  const status = (): string => `Searching: ${formatPercent(reached, nodes)} of the nodes`;
  const { distances, previous } = dijkstra(graph, from - 1, {
    onVisit(node) {
      reached++;
      farthestNode = node + 1; // Nodes are visited nearest first.
      progress(status);
    },
  });
  const farthest = distances[farthestNode - 1];
  if (farthest > Number.MAX_SAFE_INTEGER) {
    const cause = `the distance to node ${farthestNode} is over the limit of 2^53 - 1`;
    throw new InputError(cause, file.name);
  }

  const result = { nodes, arcs, reached, farthest, farthestNode };
  const summary = {
    Graph: `${countOf(nodes, 'node')}, ${countOf(arcs, 'arc')}`,
    Reached: `${countOf(reached, 'node')} from node ${from}`,
    Farthest: `node ${farthestNode}, at ${formatSum(farthest)}`,
  };
  if (to === undefined) return { result, blocks: [facts(summary)] };

  const distance = distances[to - 1];
  if (distance === Infinity) {
    return {
      result: { ...result, distance: null, path: [] },
      blocks: [facts({ ...summary, Distance: `node ${to} cannot be reached` })],
    };
  }
  const path = traceBack(previous, from - 1, to - 1).map((node) => node + 1);
  const Distance = `${formatSum(distance)} to node ${to}, over ${countOf(path.length - 1, 'arc')}`;
  return {
    result: { ...result, distance, path },
    blocks: [facts({ ...summary, Distance, Path: abridge(path).join(' → ') })],
  };
}

function abridge(path: number[]): (number | string)[] {
  const hidden = path.length - 2 * PATH_ENDS;
  if (hidden < PATH_ENDS) return path;
  return [...path.slice(0, PATH_ENDS), `(${formatNumber(hidden)} more)`, ...path.slice(-PATH_ENDS)];
}
