// A subclass may use any name that the types do not show, so these are no identifiers. A class spells
// its own out, as bundlers keep an unused class that has a computed key.

/** What a collection shows of its tree. */
export const SPAN = '[[span]]';

/** Makes a view of the collection's kind. */
export const VIEW = '[[view]]';

/** A `ValueSortedMap`'s rows, by key. */
export const ROWS = '[[rows]]';
