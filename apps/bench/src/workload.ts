import type { Random } from './inputs.js';
import type { Kit } from './kit.js';

/** Our contender's name in every workload. */
export const OURS = 'sortkit';

/** A package's mean is taken over its jobs at these sizes. */
export const SIZES = [10, 100, 1000, 10_000, 100_000];

/** Each contender's own way to do the part of a job in which they differ. */
export type Libraries<Library> = Record<string, Library>;

export type Input<T> = (size: number, random: Random) => T;

/** One job, which each library does on the same inputs. */
export interface Workload<Library = unknown, Input = unknown, Output = unknown> {
  /** Starts with the name of its table, as in `heap/records`. */
  id: string;
  title: string;
  /** In place of `SIZES`. Such a job is in no mean. */
  sizes?: number[];
  /** An export that earlier commits lack. */
  needs?: keyof Kit;
  libraries: Libraries<Library>;
  input(size: number, random: Random): Input;
  /** Sets up untimed, and returns the work to time, which must be repeatable unless it `consumes`. */
  prepare(library: Library, input: Input): () => Output | Promise<Output>;
  /** Whether the work uses up what was prepared, as a sort in place does. */
  consumes?: boolean;
  /** Reduces an output, untimed, to the number that all must agree on. By default it is that number. */
  checksum?(output: Output): number;
  /** How many operations one input takes. The default is its size. */
  operations?(size: number): number;
  /** Jobs that the process does first, as a large program has used a library with other comparators. */
  after?: Workload[];
  /** If set, the output is weighed rather than timed: for each item, or as a whole. */
  weighs?: 'items' | 'whole';
}

/** The rows of a table that differ only in their name, their contenders and their inputs. */
export function rowsOf<L, I, O>(
  table: string,
  prepare: Workload<L, I, O>['prepare'],
  rest?: Partial<Workload<L, I, O>>,
) {
  return (id: string, title: string, libraries: Libraries<L>, input: Input<I>): Workload =>
    ({ id: `${table}/${id}`, title, libraries, input, prepare, ...rest }) as Workload;
}

/** A job, and the same in a process that has done the `others` first. */
export function aloneAndAfter(job: Workload, others: Workload[]): Workload[] {
  return [
    job,
    { ...job, id: `${job.id}-busy`, title: 'the same, with several comparators', after: others },
  ];
}

export const MEMORY = { sizes: [1_000_000], weighs: 'items' as const };

export const tableOf = ({ id }: Workload): string => id.split('/')[0];

/** Folds a whole number into a checksum that depends on order. */
export function mix(sum: number, value: number): number {
  return (Math.imul(sum, 31) + (value | 0)) | 0;
}
