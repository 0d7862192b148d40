export { isCollected, retainedBytes } from './memory.js';
export { seededRandom, shuffled } from './random.js';
export { counting, failingAt, PlannedFailure } from './comparators.js';
export { expectDifferent, expectOrdinaryObject, expectSame } from './equality.js';
export { asyncSources, blankOptions, Down, impostors, withExtendedPrototype } from './impostors.js';
export { limitMaps } from './small-map.js';
