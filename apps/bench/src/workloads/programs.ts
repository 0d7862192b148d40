// Published programs, with their own collection library and with ours. See bundle-programs.js.
import { createRequire } from 'node:module';
import { fileURLToPath } from 'node:url';
import KDBush from 'kdbush';
import type * as Geokdbush from 'geokdbush';
import type * as Glob from 'glob';
import type * as Level from 'memory-level';
import type * as Clipping from 'polygon-clipping';
import { randomLcg } from 'd3-random';
import { below, distinctStrings, generate, type Random } from '../inputs.js';
import { mix, OURS, workload, type Workload } from '../workload.js';

const require = createRequire(import.meta.url);

interface Program<Api, Input> extends Pick<Workload, 'id' | 'title' | 'bar'> {
  /** The program, its own library, and our adapter. */
  swap: [string, string, string];
  /** The jobs in one input. */
  size: number;
  input(size: number, random: Random): Input;
  /** Gives a checksum of all that the program answered. */
  run(api: Api, input: Input): number | Promise<number>;
}

function program<Api, Input>({ swap, run, ...row }: Program<Api, Input>): Workload {
  const [name, library, adapter] = swap;
  const contender = (variant: string) => (input: Input) => {
    const api = require(`./programs/${name}.${variant}.cjs`) as Api;
    return () => run(api, input);
  };
  return workload({
    ...row,
    inputsPerRound: 4,
    contenders: { [OURS]: contender(adapter), [library]: contender(library) },
    checksum: Number,
  });
}

const place = (random: Random): number[] => [360 * random() - 180, 140 * random() - 70];

let places: KDBush | undefined;

/** About as many as the world has towns. */
function indexOfPlaces(): KDBush {
  const random = randomLcg(1);
  const index = new KDBush(130_000);
  for (let i = 0; i < index.numItems; i++) index.add(...(place(random) as [number, number]));
  return index.finish();
}

const QUEUES = {
  queue: ['priority-queue', 'PriorityQueue', 0.85],
  binary: ['binary-heap', 'BinaryHeap', 0.95],
  numeric: ['numeric-queue', 'NumericPriorityQueue', 0.95],
} as const;

function nearest(count: number, size: number): Workload[] {
  return Object.entries(QUEUES).map(([id, [adapter, name, bar]]) =>
    program({
      id: `programs/near-${count}-${id}`,
      title: `geokdbush, nearest ${count.toLocaleString('en')}, on \`${name}\``,
      bar,
      swap: ['geokdbush', 'tinyqueue', adapter],
      size,
      input: (size, random) => ({
        index: (places ??= indexOfPlaces()),
        points: generate(size, () => place(random)),
      }),
      run: ({ around }: typeof Geokdbush, { index, points }) =>
        points.reduce((sum, [x, y]) => around(index, x, y, count).reduce(mix, sum), 0),
    }),
  );
}

/** A star of 8 to 24 corners, near enough to the origin to cross any other. */
function shape(random: Random): Clipping.Polygon {
  const [x, y, corners] = [random(), random(), 8 + below(17, random)];
  const corner = (i: number): Clipping.Pair => {
    const [angle, radius] = [(2 * Math.PI * i) / corners, 1 + random()];
    return [x + radius * Math.cos(angle), y + radius * Math.sin(angle)];
  };
  return [generate(corners, corner)];
}

const clipping = program({
  id: 'programs/polygon-clipping',
  title: 'polygon-clipping, many small shapes, on `TreeSet`',
  bar: 0.9,
  swap: ['polygon-clipping', 'splaytree', 'splay-tree'],
  size: 100,
  input: (size, random) => generate(size, () => [shape(random), shape(random)]),
  run: ({ union, intersection }: typeof Clipping, pairs) =>
    pairs
      .flatMap(([a, b], i) => (i % 2 ? union(a, b) : intersection(a, b)).flat(3))
      .reduce((sum, coordinate) => mix(sum, coordinate * 1e6), 0),
});

/** Iterators that stay open at once, and the writes from one being opened to the next. */
const READERS = 8;
const WRITES_PER_READER = 20;

const level = program({
  id: 'programs/memory-level',
  title: 'memory-level, writes among open iterators, on a `TreeMap` cloned for each',
  bar: 0.9,
  swap: ['memory-level', 'functional-red-black-tree', 'functional-tree'],
  size: 10_000,
  input: distinctStrings,
  async run({ MemoryLevel }: typeof Level, keys) {
    const db = new MemoryLevel();
    await db.open();
    const readers = [];
    let sum = 0;
    for (const [i, key] of keys.entries()) {
      await db.put(key, String(i));
      sum = mix(sum, Number(await db.get(keys[i >> 1])));
      if (i % WRITES_PER_READER > 0) continue;
      await db.del(keys[i >> 2]);
      if (readers.push(db.values({ gte: key, limit: 20, reverse: i % 3 === 0 })) < READERS)
        continue;
      sum = (await readers.shift()!.all()).map(Number).reduce(mix, sum);
    }
    await db.close();
    return sum;
  },
});

const PATTERNS = ['*/package.json', 'heap/src/**/*.test.ts', '*/src/*.ts', 'tree/src/core/*'];

const glob = program({
  id: 'programs/glob',
  title: 'glob, many short searches, on `LruCache`',
  swap: ['glob', 'lru-cache', 'weighted-cache'],
  size: 20,
  input: (size, random) => generate(size, () => PATTERNS[below(PATTERNS.length, random)]),
  run({ globSync }: typeof Glob, patterns) {
    const cwd = fileURLToPath(new URL('../../../packages', import.meta.url));
    const found = patterns.flatMap((pattern) => globSync(pattern, { cwd }));
    return found.reduce((sum, path) => mix(sum, path.length), 0);
  },
});

export const programWorkloads = [...nearest(1, 2000), ...nearest(1000, 100), clipping, level, glob];
