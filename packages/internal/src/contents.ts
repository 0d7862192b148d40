/**
 * Supports deep equality. Returns a function that a class calls in its constructor to create the
 * `'[[contents]]'` field. That field holds an object whose `items` getter returns
 * `list(collection)`. It must be the collection's only enumerable field, so that deep equality
 * compares the contents and not the internal layout. The field's key is a string, because loose
 * comparisons skip symbols.
 *
 * Until `items` is first read, the object prints as `{ items: collection }`, so the argument must not
 * print any internals either. `list` must not modify the collection, and must return equal results
 * for equal contents, in whatever order they were added.
 */
export function contentsBy<C>(list: (collection: C) => unknown): (collection: C) => object {
  // Defining a getter takes longer than making a collection, so a proxy puts it off until first use.
  // The proxy also makes `structuredClone` throw, instead of silently returning an empty object.
  const trap =
    (name: 'get' | 'getOwnPropertyDescriptor' | 'defineProperty' | 'isExtensible') =>
    (holder: object, key?: PropertyKey, third?: unknown): never => {
      const collection = Object.getOwnPropertyDescriptor(holder, 'items')?.value as C | undefined;
      // The getter returns a new array each time. Freezing the object stops mutation detectors, such
      // as Redux's, from reporting that as a mutation.
      if (collection)
        Object.freeze(
          Object.defineProperty(holder, 'items', {
            get: (itself?: true) => (itself ? collection : list(collection)),
          }),
        );
      return Reflect[name](holder, key!, third as never) as never;
    };
  const traps = {
    __proto__: null,
    get: trap('get'),
    getOwnPropertyDescriptor: trap('getOwnPropertyDescriptor'),
    defineProperty: trap('defineProperty'),
    isExtensible: trap('isExtensible'),
  };
  return (collection) => new Proxy({ items: collection }, traps);
}

/**
 * Returns the collection that owns a `'[[contents]]'` object. A method that is called on a `Proxy`
 * of a collection uses this to reach the real collection and its private fields.
 */
export function collectionOf<C>(contents: object): C {
  const { get } = Object.getOwnPropertyDescriptor(contents, 'items')!;
  return (get as (itself: true) => C)(true);
}
