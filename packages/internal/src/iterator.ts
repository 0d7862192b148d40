/**
 * Base class for hand-written iterators, which are faster than generators. It stands in for the global
 * `Iterator`, which Node 20 lacks, and inherits helpers such as `map` and `take` where they exist.
 */
export const BuiltinIterator = /* @__PURE__ */ (() => {
  function Iterator(): void {}
  Iterator.prototype = Object.create(Object.getPrototypeOf(Object.getPrototypeOf([].values())));
  // Printing would otherwise show the collection's internals.
  Iterator.prototype[Symbol.for('nodejs.util.inspect.custom')] = () => '[Iterator]';
  return Iterator;
})() as unknown as new <T>() => IteratorObject<T, undefined>;
