/** The nodes from `start` to `end`, given the node from which a search reached each one. */
export function traceBack(previous: Int32Array, start: number, end: number): number[] {
  const path = [end];
  for (let node = end; node !== start; node = previous[node]) path.push(previous[node]);
  return path.reverse();
}
