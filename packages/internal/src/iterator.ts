/**
 * Base class for hand-written iterators, which are faster than generators. Like the global
 * `Iterator` that Node 20 lacks, it passes on `.map`, `.take` and the rest where they exist.
 */
export const BuiltinIterator = /* @__PURE__ */ (() => {
  function Iterator(): void {}
  Iterator.prototype = Object.getPrototypeOf(Object.getPrototypeOf([].values()));
  return Iterator;
})() as unknown as new <T>() => IteratorObject<T, undefined>;
