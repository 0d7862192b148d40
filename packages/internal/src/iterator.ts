/**
 * Base class for hand-written iterators, which are faster than generators. Like the global
 * `Iterator` that Node 20 lacks, it passes on `.map`, `.take` and the rest where they exist.
 */
export const BuiltinIterator = /* @__PURE__ */ (() => {
  function Iterator(): void {}
  Iterator.prototype = Object.create(Object.getPrototypeOf(Object.getPrototypeOf([].values())));
  // Printing would otherwise show the insides of the collection.
  Iterator.prototype[Symbol.for('nodejs.util.inspect.custom')] = () => '[Iterator]';
  return Iterator;
})() as unknown as new <T>() => IteratorObject<T, undefined>;
