// The programs here stand for a user's code. They compile with no Node or DOM types, and run on
// every runtime. scripts/lib/project.js copies them into a project that has installed sortkit.
declare const console: { log(text: string): void };

export function same(actual: unknown, expected: unknown): void {
  const [got, wanted] = [JSON.stringify(actual), JSON.stringify(expected)];
  if (got !== wanted) throw new Error(`Expected ${wanted}, got ${got}`);
}

export function throws(action: () => unknown, kind: new () => Error): void {
  try {
    action();
  } catch (error) {
    if (error instanceof kind) return;
    throw error;
  }
  throw new Error(`Expected a ${kind.name}`);
}

/** Tells the runner that no promise was left pending on the way. */
export function finish(): void {
  console.log('finished');
}
