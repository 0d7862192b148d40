/** A directed graph on the nodes 0 to `nodeCount - 1`, in flat arrays so that millions fit. */
export class Graph {
  readonly nodeCount: number;
  arcCount = 0;
  // The arcs out of a node form a linked list. Arcs count from 1, so that 0 ends a list.
  readonly #first: Int32Array;
  readonly #next: Int32Array;
  readonly #target: Int32Array;
  readonly #cost: Float64Array;

  constructor(nodeCount: number, arcCapacity: number) {
    this.nodeCount = nodeCount;
    this.#first = new Int32Array(nodeCount);
    this.#next = new Int32Array(arcCapacity + 1);
    this.#target = new Int32Array(arcCapacity + 1);
    this.#cost = new Float64Array(arcCapacity + 1);
  }

  /** The smallest graph that holds these `[from, to, cost]` arcs. */
  static of(arcs: [number, number, number][]): Graph {
    const lastNode = arcs.reduce((last, [from, to]) => Math.max(last, from, to), -1);
    const graph = new Graph(lastNode + 1, arcs.length);
    for (const arc of arcs) graph.addArc(...arc);
    return graph;
  }

  addArc(from: number, to: number, cost: number): void {
    const arc = ++this.arcCount;
    this.#target[arc] = to;
    this.#cost[arc] = cost;
    this.#next[arc] = this.#first[from];
    this.#first[from] = arc;
  }

  forEachArc(from: number, visit: (to: number, cost: number) => void): void {
    for (let arc = this.#first[from]; arc !== 0; arc = this.#next[arc]) {
      visit(this.#target[arc], this.#cost[arc]);
    }
  }
}
