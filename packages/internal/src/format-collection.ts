import { describe } from './describe.js';

export interface InspectOptions {
  depth?: number | null;
  maxArrayLength?: number | null;
  breakLength?: number;
  /** Chai and Vitest pass their printer here. */
  inspect?: Inspect;
}

export type Inspect = (value: unknown, options: InspectOptions) => string;

type Printable = Iterable<unknown> & { size: number; [Symbol.toStringTag]: string };

const beingShown = /* @__PURE__ */ new Set<unknown>();

// eslint-disable-next-line no-control-regex
const COLOURS = /\x1b\[\d+m/g;

/**
 * Returns the text that `console.log` prints for a collection, in the style of `Map` and `Set`.
 * `depth`, `options` and `inspect` are the arguments of a `Symbol.for('nodejs.util.inspect.custom')`
 * method. They are optional because test runners omit some of them.
 *
 * This function never throws, because an error here would hide the failure that is being printed.
 * For the same reason, the calling method must not read a private field itself, which throws when
 * `this` is a `Proxy`. If iterating would modify the collection or disagree with its `size`, pass
 * `snapshot`, a function that returns the items to print.
 */
export function formatCollection(
  collection: Printable,
  asPairs: boolean,
  depth?: number | null,
  options: InspectOptions = {},
  inspect?: Inspect,
  snapshot?: () => unknown[],
): string {
  const name = collection[Symbol.toStringTag];
  if ((depth ?? 0) < 0 || beingShown.has(collection)) return `[${name}]`;
  beingShown.add(collection);
  try {
    const print = inspect ?? options.inspect ?? ((value: unknown) => describe(value));
    const show = (value: unknown): string =>
      print(value, { ...options, depth: depth == null ? null : depth - 1 });
    const items = snapshot?.();
    const size = items?.length ?? collection.size;
    const parts: string[] = [];
    for (const item of items ?? collection) {
      if (parts.length === options.maxArrayLength) {
        parts.push(`... ${size - parts.length} more`);
        break;
      }
      parts.push(asPairs ? (item as unknown[]).map(show).join(' => ') : show(item));
    }
    const head = `${name}(${size}) {`;
    const line = `${head}${parts.length ? ` ${parts.join(', ')} ` : ''}}`;
    return line.replace(COLOURS, '').length > (options.breakLength ?? 80)
      ? `${head}\n${parts.join(',\n')}`.replaceAll('\n', '\n  ') + '\n}'
      : line;
  } catch {
    return `[${name}]`;
  } finally {
    beingShown.delete(collection);
  }
}
