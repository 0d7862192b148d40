import { InvalidArgumentError, Option, type Command } from 'commander';
import type { Point } from '../algorithms/grid.js';
import { strategies } from '../algorithms/maze-search.js';
import { cache } from '../commands/cache.js';
import { huffman } from '../commands/huffman.js';
import { mazeCases } from '../commands/maze-cases.js';
import { maze, type MazeOptions } from '../commands/maze.js';
import { route, type RouteOptions } from '../commands/route.js';
import { inputFile, type InputFile, type Progress } from '../files/input-file.js';
import { limits } from '../files/limits.js';
import type { Report } from '../report/blocks.js';
import { formatNumber } from '../report/format.js';
import type { Printer } from './printer.js';
import { withProgress } from './progress.js';
import { workingDirectory, type Terminal } from './terminal.js';

type Job<Options> = (file: InputFile, options: Options, progress: Progress) => Promise<Report>;

/** Adds the four commands that work on a user's own file. */
export function addFileCommands(program: Command, terminal: Terminal, printer: Printer): void {
  const open = (path: string, progress: Progress): InputFile =>
    inputFile(path, workingDirectory(terminal), progress);

  function add<Options>(name: string, title: string, format: string, job: Job<Options>): Command {
    return program
      .command(name)
      .helpGroup('On your own file:')
      .description(title)
      .argument('<file>', `${format}; - for standard input`)
      .action(async (path: string, options: Options) => {
        const { result, blocks, warning } = await withProgress(terminal, (progress) =>
          job(open(path, progress), options, progress),
        );
        if (program.opts().json) printer.json(result);
        else printer.section({ title: `${title}: ${path}` }, blocks);
        if (warning) printer.warn(`${path}: ${warning}`);
      });
  }

  add<RouteOptions>('route', 'Shortest paths', 'a DIMACS shortest-path graph', route)
    .requiredOption('--from <node>', 'the node to start from', wholeNumberUpTo(limits.nodes))
    .option('--to <node>', 'a node to show the path to', wholeNumberUpTo(limits.nodes));

  add<MazeOptions & { cases?: string }>(
    'maze',
    'Maze search',
    'a Moving AI .map, or a grid of # and .',
    (file, options, progress) =>
      options.cases === undefined
        ? maze(file, options, printer.columns, progress)
        : mazeCases(file, open(options.cases, progress), options.strategy, progress),
  )
    .option(
      '--from <x,y>',
      'the start, as a column and a row counted from 0 (default: the S of a grid)',
      point,
    )
    .option('--to <x,y>', 'the goal (default: the G of a grid)', point)
    .addOption(
      new Option('--strategy <name>', 'the order of the search')
        .choices(strategies)
        .default('astar'),
    )
    .addOption(
      new Option('--cases <file>', 'check each case of a .scen file').conflicts(['from', 'to']),
    );

  add('huffman', 'Huffman code', 'any file', huffman);

  add('cache', 'LRU cache replay', 'one request on each line', cache)
    .requiredOption('--max <keys>', 'how many keys the cache holds', wholeNumberUpTo(limits.keys))
    .option(
      '--column <number>',
      'the column with the key, counted from 1 (default: the whole line)',
      wholeNumberUpTo(limits.lineLength),
    );
}

function wholeNumberUpTo(max: number): (text: string) => number {
  return (text) => {
    const value = Number(text);
    if (/^\s*\d+\s*$/.test(text) && value >= 1 && value <= max) return value;
    throw new InvalidArgumentError(`Expected a whole number from 1 to ${formatNumber(max)}.`);
  };
}

function point(text: string): Point {
  const match = /^\s*(\d{1,15})\s*,\s*(\d{1,15})\s*$/.exec(text);
  if (!match)
    throw new InvalidArgumentError('Expected a column and a row, counted from 0, such as 3,12.');
  return [Number(match[1]), Number(match[2])];
}
