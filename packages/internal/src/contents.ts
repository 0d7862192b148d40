const CONTENTS = /* @__PURE__ */ Symbol.for('sortkit.contents');

/**
 * Gives a new collection the one property that deep equality sees. Its other fields must be private
 * or not enumerable.
 *
 * `get` must change nothing, and give the same for the same contents, however they were built. Pass
 * one function for a whole class: a closure for each instance would give each a shape of its own.
 */
export function exposeContents<C extends object>(collection: C, get: (this: C) => unknown): void {
  Object.defineProperty(collection, CONTENTS, { get, enumerable: true });
}
