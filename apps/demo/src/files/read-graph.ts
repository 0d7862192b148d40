import { Graph } from '../algorithms/graph.js';
import { countOf, formatNumber, quote } from '../report/format.js';
import { lengthField, wholeNumber } from './fields.js';
import { InputError, LineError } from './input-error.js';
import type { InputFile } from './input-file.js';
import { limits } from './limits.js';
import { readLines } from './read-lines.js';

const HEADER = '"p sp <nodes> <arcs>"';
const ARC = '"a <from> <to> <length>"';

/** Reads a DIMACS shortest-path file. Its node 1 is the graph's node 0. */
export async function readGraph(file: InputFile): Promise<Graph> {
  let graph: Graph | undefined;
  let promised = 0;
  let headerLine = 0;

  await readLines(file, (line, number) => {
    if (line[0] === 'c') return;
    const fields = line.split(/\s+/);
    if (!graph) {
      if (fields.length !== 4 || fields[0] !== 'p' || fields[1] !== 'sp') {
        throw new LineError(`expected the header ${HEADER}, found ${quote(line)}`);
      }
      const nodes = wholeNumber(fields[2], 'the node count', 1, limits.nodes);
      promised = wholeNumber(fields[3], 'the arc count', 0, limits.arcs);
      graph = new Graph(nodes, promised);
      headerLine = number;
    } else if (fields.length !== 4 || fields[0] !== 'a') {
      throw new LineError(`expected an arc ${ARC}, found ${quote(line)}`);
    } else if (graph.arcCount === promised) {
      throw new LineError(`one arc too many: the header announces ${formatNumber(promised)}`);
    } else {
      graph.addArc(
        wholeNumber(fields[1], 'the node', 1, graph.nodeCount) - 1,
        wholeNumber(fields[2], 'the node', 1, graph.nodeCount) - 1,
        lengthField(fields[3], 'the arc length'),
      );
    }
  });

  if (!graph) throw new InputError(`no graph here: the header ${HEADER} is missing`, file.name);
  if (graph.arcCount < promised) {
    const cause = `the header announces ${countOf(promised, 'arc')}, but the file ends after ${formatNumber(graph.arcCount)}`;
    throw new InputError(cause, file.name, headerLine);
  }
  return graph;
}
