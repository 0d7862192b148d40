// Published programs, with their own collection library and with ours. See bundle-programs.js.
import type * as Geokdbush from 'geokdbush';
import type * as Glob from 'glob';
import KDBush from 'kdbush';
import type * as Level from 'memory-level';
import type * as Clipping from 'polygon-clipping';
import { below, generate, type Random, seeded, strings } from '../inputs.js';
import { type Kit, kit, once, peer, required, ROOT } from '../kit.js';
import { mix, rowsOf, type Workload } from '../workload.js';
import { persistentTree } from './persistent-tree.js';
import { fullTree, numericQueue, plainTree, weightedCache } from './stand-ins.js';

interface Program<Api, Input> {
  name: string;
  library: string;
  /** The jobs in one round. */
  size: number;
  input(size: number, random: Random): Input;
  /** Gives a checksum of all that the program answered. */
  run(api: Api, input: Input): number | Promise<number>;
}

/** A row for each class of ours, with what stands for the library. */
function rows<Api, Input>(
  id: string,
  title: string,
  { name, library, size, input, run }: Program<Api, Input>,
  standIns: Partial<Record<keyof Kit, () => unknown>>,
): Workload[] {
  const load = (given: () => unknown): (() => Api) =>
    once(() =>
      required(`./programs/${name}.cjs`)((n: string) => (n === library ? given() : required(n))),
    );
  const prepare = (api: () => Api, given: Input) => () => run(api(), given);
  const row = rowsOf('programs', prepare, { sizes: [size], operations: () => Number.MAX_VALUE });
  return Object.entries(standIns).map(([needs, standIn]) => {
    const libraries = { sortkit: load(standIn), [library]: load(() => peer) };
    const job = row(`${id}-${needs}`, `${name}, ${title}, on \`${needs}\``, libraries, input);
    return { ...job, needs: needs as keyof Kit };
  });
}

const place = (random: Random): [number, number] => [360 * random() - 180, 140 * random() - 70];

function nearest(count: number, size: number): Workload[] {
  const program: Program<typeof Geokdbush, [KDBush, number[][]]> = {
    name: 'geokdbush',
    library: 'tinyqueue',
    size,
    input(size, random) {
      // About as many as the world has towns.
      const index = new KDBush(130_000);
      for (let i = 0, towns = seeded(2); i < index.numItems; i++) index.add(...place(towns));
      return [index.finish(), generate(size, () => place(random))];
    },
    run: ({ around }, [index, points]) =>
      points.reduce((sum, [x, y]) => around(index, x, y, count).reduce(mix, sum), 0),
  };
  return rows(`near-${count}`, `nearest ${count.toLocaleString('en')}`, program, {
    BinaryHeap: () => kit.BinaryHeap,
    PriorityQueue: () => kit.PriorityQueue,
    NumericPriorityQueue: numericQueue,
  });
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

const clipping: Program<typeof Clipping, Clipping.Polygon[][]> = {
  name: 'polygon-clipping',
  library: 'splaytree',
  size: 200,
  input: (size, random) => generate(size, () => [shape(random), shape(random)]),
  run: ({ union, intersection }, pairs) =>
    pairs
      .flatMap(([a, b], i) => (i % 2 ? union(a, b) : intersection(a, b)).flat(3))
      .reduce((sum, coordinate) => mix(sum, coordinate * 1e6), 0),
};

/** Iterators that stay open at once, and the writes from one being opened to the next. */
const READERS = 8;
const WRITES_PER_READER = 20;

const level: Program<typeof Level, string[]> = {
  name: 'memory-level',
  library: 'functional-red-black-tree',
  size: 10_000,
  input: strings,
  async run({ MemoryLevel }, keys) {
    const db = new MemoryLevel();
    await db.open();
    const readers = [];
    let sum = 0;
    for (const [i, key] of keys.entries()) {
      await db.put(key, String(i));
      sum = mix(sum, Number(await db.get(keys[i >> 1])));
      if (i % WRITES_PER_READER > 0) continue;
      await db.del(keys[i >> 2]);
      readers.push(db.values({ gte: key, limit: 20, reverse: i % 3 === 0 }));
      if (readers.length === READERS)
        sum = (await readers.shift()!.all()).map(Number).reduce(mix, sum);
    }
    await db.close();
    return sum;
  },
};

const PATTERNS = ['*/package.json', 'heap/test/**/*.test.ts', '*/src/*.ts', 'tree/src/core/*'];

const glob: Program<typeof Glob, string[]> = {
  name: 'glob',
  library: 'lru-cache',
  size: 40,
  input: (size, random) => generate(size, () => PATTERNS[below(PATTERNS.length, random)]),
  run: ({ globSync }, patterns) =>
    patterns
      .flatMap((pattern) => globSync(pattern, { cwd: `${ROOT}/packages` }))
      .reduce((sum, path) => mix(sum, path.length), 0),
};

export const programs = [
  ...nearest(1, 2000),
  ...nearest(1000, 100),
  ...rows('clipping', 'small shapes', clipping, { RedBlackMap: plainTree, TreeSet: fullTree }),
  ...rows('level', 'a clone for each write', level, { TreeMap: () => persistentTree }),
  ...rows('glob', 'short searches', glob, { LruCache: weightedCache }),
];
