/**
 * Gives what a class calls for the `'[[contents]]'` field of each new collection: an object whose
 * `items` are what `list` gives at the time. Deep equality must see no other field. The key is a
 * string, since loose comparisons skip symbols.
 *
 * Until its first use the object prints as its argument, so that must show no insides either.
 * `list` must change nothing, and give the same for the same contents, however they were built.
 */
export function contentsBy<C>(list: (collection: C) => unknown): (collection: C) => object {
  // Defining a getter takes longer than making a collection, so a proxy puts it off until first use.
  const trap =
    (name: 'get' | 'getOwnPropertyDescriptor' | 'defineProperty' | 'isExtensible') =>
    (holder: object, key?: PropertyKey, third?: unknown): never => {
      const collection = Object.getOwnPropertyDescriptor(holder, 'items')?.value as C | undefined;
      // Frozen, so that a search for mutations, such as Redux's, does not take each new list for one.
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

/** The collection that has these contents. Through it, a `Proxy` can reach private fields. */
export function collectionOf<C>(contents: object): C {
  const { get } = Object.getOwnPropertyDescriptor(contents, 'items')!;
  return (get as (itself: true) => C)(true);
}
