export interface InspectOptions {
  depth?: number | null;
  maxArrayLength?: number | null;
  breakLength?: number;
}

export type Inspect = (value: unknown, options: InspectOptions) => string;

const beingShown = /* @__PURE__ */ new Set<unknown>();

/**
 * What `console.log` prints for a collection, in the manner of `Map` and `Set`. The last three
 * arguments are those of a `Symbol.for('nodejs.util.inspect.custom')` method.
 */
export function formatCollection(
  collection: Iterable<unknown> & { size: number; [Symbol.toStringTag]: string },
  asPairs: boolean,
  depth: number | null,
  options: InspectOptions,
  inspect: Inspect,
): string {
  const name = collection[Symbol.toStringTag];
  if ((depth ?? 0) < 0 || beingShown.has(collection)) return `[${name}]`;
  const show = (value: unknown): string =>
    inspect(value, { ...options, depth: depth === null ? null : depth - 1 });
  const parts: string[] = [];
  beingShown.add(collection);
  try {
    for (const item of collection) {
      if (parts.length === options.maxArrayLength) {
        parts.push(`... ${collection.size - parts.length} more`);
        break;
      }
      parts.push(asPairs ? (item as unknown[]).map(show).join(' => ') : show(item));
    }
  } finally {
    beingShown.delete(collection);
  }
  const head = `${name}(${collection.size}) {`;
  const line = `${head}${parts.length ? ` ${parts.join(', ')} ` : ''}}`;
  return line.length > (options.breakLength ?? 80)
    ? `${head}\n${parts.join(',\n')}`.replaceAll('\n', '\n  ') + '\n}'
    : line;
}
