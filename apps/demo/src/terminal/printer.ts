import picocolors from 'picocolors';
import { isNumericColumn, type Block, type MazeDrawing, type Value } from '../report/blocks.js';
import { formatNumber } from '../report/format.js';
import { escapeControls } from './escape.js';
import { mazeRows } from './maze-rows.js';
import { isInteractive, type Terminal } from './terminal.js';

const INDENT = '  ';
const GAP = '   ';
const DEFAULT_COLUMNS = 100;

/** Writes reports to standard output. No text passes through it with its control characters. */
export class Printer {
  /** The width that a block may take. */
  readonly columns: number;
  readonly #terminal: Terminal;
  readonly #colours: ReturnType<typeof picocolors.createColors>;

  constructor(terminal: Terminal) {
    const { stdout, env } = terminal;
    this.columns = (stdout.columns || DEFAULT_COLUMNS) - INDENT.length;
    this.#terminal = terminal;
    this.#colours = picocolors.createColors(isInteractive(stdout, terminal) && !env.NO_COLOR);
  }

  json(value: unknown): void {
    this.#write([escapeControls(JSON.stringify(value))]);
  }

  /** Goes to standard error, so that it is seen and spoils no JSON. */
  warn(text: string): void {
    this.#terminal.stderr.write(`warning: ${escapeControls(text)}\n`);
  }

  /** A title, with a quieter `tag` beside it and a `lead` below it, and then the blocks. */
  section(heading: { title: string; tag?: string; lead?: string }, blocks: Block[]): void {
    const { bold, cyan, dim } = this.#colours;
    const { title, tag, lead } = heading;
    this.#write([
      bold(cyan(escapeControls(title))) + (tag ? dim(`  [${tag}]`) : ''),
      ...(lead ? wrap(lead, this.columns) : []),
      ...blocks.flatMap((block, at) => [
        ...(block.kind === 'note' && blocks[at - 1]?.kind === 'note' ? [] : ['']),
        ...this.#draw(block).map((line) => (INDENT + line).trimEnd()),
      ]),
      '',
    ]);
  }

  #write(lines: string[]): void {
    this.#terminal.stdout.write(`${lines.join('\n')}\n`);
  }

  #draw(block: Block): string[] {
    switch (block.kind) {
      case 'note': {
        const lines = wrap(escapeControls(block.text), this.columns);
        return block.colour ? lines.map(this.#colours[block.colour]) : lines;
      }
      case 'facts':
        return this.#facts(block.rows);
      case 'table':
        return this.#table(block.head, block.rows);
      case 'mazes':
        return this.#mazes(block.mazes);
    }
  }

  #facts(rows: [string, Value][]): string[] {
    const width = Math.max(...rows.map(([label]) => label.length)) + GAP.length;
    return rows.flatMap(([label, value]) =>
      wrap(textOf(value), this.columns - width).map(
        (line, at) => this.#colours.dim((at === 0 ? label : '').padEnd(width)) + line,
      ),
    );
  }

  #table(head: string[], rows: Value[][]): string[] {
    const cells = [head, ...rows.map((row) => row.map(textOf))];
    const widths = head.map((_, column) => Math.max(...cells.map((row) => row[column].length)));
    const pad = (cell: string, column: number): string =>
      isNumericColumn(rows, column) ? cell.padStart(widths[column]) : cell.padEnd(widths[column]);
    const [top, ...body] = cells.map((row) => row.map(pad).join(GAP).trimEnd());
    const rule = widths.map((width) => '─'.repeat(width)).join(GAP);
    return [this.#colours.bold(top), this.#colours.dim(rule), ...body];
  }

  /** Mazes of one size, as many side by side as fit. */
  #mazes(drawings: MazeDrawing[]): string[] {
    const mazes = drawings.map((maze) => ({ caption: maze.caption, rows: mazeRows(maze) }));
    const { bold, dim, green, yellow } = this.#colours;
    const paint = (row: string): string =>
      row.replace(/\*+|[SG]|\.+/g, (run) =>
        run[0] === '.' ? dim(run) : bold(run[0] === '*' ? yellow(run) : green(run)),
      );
    const width = Math.max(
      ...mazes.flatMap(({ caption, rows }) => [caption.length, rows[0].length]),
    );
    const abreast = Math.max(1, Math.floor((this.columns + GAP.length) / (width + GAP.length)));
    const lines: string[] = [];
    for (let first = 0; first < mazes.length; first += abreast) {
      const group = mazes.slice(first, first + abreast);
      if (first > 0) lines.push('');
      lines.push(group.map(({ caption }) => caption.padEnd(width)).join(GAP));
      for (const y of group[0].rows.keys()) {
        lines.push(group.map(({ rows }) => paint(rows[y].padEnd(width))).join(GAP));
      }
    }
    return lines;
  }
}

function textOf(value: Value): string {
  if (Array.isArray(value)) return escapeControls(value.join(', '));
  return typeof value === 'number' ? formatNumber(value) : escapeControls(value);
}

function wrap(text: string, width: number): string[] {
  const lines: string[] = [];
  for (const word of text.split(' ')) {
    const last = lines.length - 1;
    if (last >= 0 && lines[last].length + word.length < width) lines[last] += ` ${word}`;
    else lines.push(word);
  }
  return lines;
}
