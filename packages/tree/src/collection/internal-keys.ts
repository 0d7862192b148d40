// The keys of internal members. They are not identifiers, so they cannot collide with a member of a
// subclass. A class that defines one writes the string out, because bundlers do not remove an
// unused class that has a computed key.
//
// The ESM and CommonJS builds read these members from each other's collections. Rename the keys
// whenever a release changes the fields behind them, so that another installed version sees that it
// cannot read them.

/** The `TreeRange` that a collection or a view shows. */
export const RANGE = '[[range]]';

/** The method that creates a view of the collection's kind. */
export const VIEW = '[[view]]';

/** The `ValueIndex` of a `ValueSortedMap`. */
export const VALUE_INDEX = '[[valueIndex]]';
