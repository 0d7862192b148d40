import type { Grid } from '../algorithms/grid.js';

/** A value in a report. A list is a sequence, such as the order in which items came out. */
export type Value = string | number | (string | number)[];

/** A maze with a path through it, which is empty if there is none. */
export interface MazeDrawing {
  caption: string;
  grid: Grid;
  start: number;
  goal: number;
  path: number[];
}

/** One part of a readable result. The terminal and the web page each draw these their own way. */
export type Block =
  | { kind: 'note'; text: string; colour?: 'yellow' }
  | { kind: 'facts'; rows: [label: string, value: Value][] }
  | { kind: 'table'; head: string[]; rows: Value[][] }
  | { kind: 'mazes'; mazes: MazeDrawing[] };

/** One result, for programs and for people. */
export interface Report {
  result: unknown;
  blocks: Block[];
  /** Why the result may not be what was meant. */
  warning?: string;
}

export function note(text: string, colour?: 'yellow'): Block {
  return { kind: 'note', text, colour };
}

/** Labelled values, one to a line. A boolean reads as yes or no. */
export function facts(values: Record<string, Value | boolean | undefined>): Block {
  const rows = Object.entries(values).map(([label, value]): [string, Value] => [
    label,
    typeof value === 'boolean' ? (value ? 'yes' : 'no') : (value ?? 'nothing'),
  ]);
  return { kind: 'facts', rows };
}

export function table(head: string[], rows: Value[][]): Block {
  return { kind: 'table', head, rows };
}

/** Whether a column holds quantities, which line up on the right. */
export function isNumericColumn(rows: Value[][], column: number): boolean {
  return rows.every((row) => typeof row[column] === 'number');
}
