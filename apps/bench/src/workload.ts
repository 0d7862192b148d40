import type { Random } from './inputs.js';
import { LARGEST_SIZE } from './sizes.js';

/** Our contender's name in every workload. */
export const OURS = 'sortkit';

/** One job, done by each contender on the same inputs. */
export interface Workload<Input = unknown, Output = unknown> {
  /** Starts with the package's name, as in `heap/records`. */
  id: string;
  title: string;
  /** The least ratio aimed for at 10,000 and 200,000 items; or at each, and perhaps at 2,000,000. */
  bar?: number | number[];
  /** The one size to run at, whichever are asked for. Such a workload is in no mean. */
  size?: number;
  /** Whether it also runs at the largest size. */
  goesLarge?: boolean;
  /** The inputs in one round. The default is as many as make enough operations. */
  inputsPerRound?: number;
  /** Its time rests on luck, of the input or of threads, so its quicker slices are not typical. */
  isErratic?: boolean;
  /** How many operations one input takes. The default is its size. */
  operations?(size: number): number;
  /** `index` counts the inputs of a run. */
  input(size: number, random: Random, index: number): Input;
  /** Each sets up untimed, and returns the work to time. */
  contenders: Record<string, (input: Input) => () => Output>;
  /** Reduces an output, untimed, to the number that all contenders must agree on. */
  checksum(output: Output): number;
}

/** A structure filled with `keys`, to be weighed. */
export interface MemoryCase {
  id: string;
  title: string;
  /** The most bytes aimed for: per entry, or in all if `isEmpty`. */
  bar?: number;
  isEmpty?: boolean;
  contenders: Record<string, (keys: number[]) => unknown>;
}

/** The workload's package, or for one of a fixed size `programs` or `threads`. */
export function sectionOf({ id, size }: Workload): string {
  const [name] = id.split('/');
  return size && name !== 'programs' ? 'threads' : name;
}

/** Which of the sizes that were asked for the workload runs at. */
export function sizesFor({ size, goesLarge }: Workload, asked: number[]): number[] {
  return size ? [size] : asked.filter((n) => n !== LARGEST_SIZE || goesLarge);
}

export function workload<Input, Output>(definition: Workload<Input, Output>): Workload {
  return definition as Workload;
}

/** Turns a table of adapters into a table of contenders. */
export function each<Adapter, Contender>(
  adapters: Record<string, Adapter>,
  contender: (adapter: Adapter) => Contender,
): Record<string, Contender> {
  return Object.fromEntries(Object.entries(adapters).map(([name, a]) => [name, contender(a)]));
}

/** Folds a whole number into a checksum that depends on order. */
export function mix(sum: number, value: number): number {
  return (Math.imul(sum, 31) + (value | 0)) | 0;
}

let kept: unknown;

/**
 * Holds on to the first structure of a process. Without a live instance, a full collection between
 * rounds would discard its hidden classes, and the optimised code with them.
 */
export function keep<T>(structure: T): T {
  kept ??= structure;
  return structure;
}
