export { isCollected, retainedBytes } from './memory.js';
export { seededRandom, shuffled } from './random.js';
export { counting, failingAt, PlannedFailure } from './comparators.js';
export { expectDifferent, expectSame } from './equality.js';
export { blankOptions, Down, impostors } from './impostors.js';
