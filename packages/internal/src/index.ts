export { checkFunction, checkIterable, isIterable, isSource, refuse } from './checks.js';
export { compareResult, isThenable, readResult, testResult } from './compare-result.js';
export { collectionOf, contentsBy } from './contents.js';
export { describe } from './describe.js';
export { describeKey } from './describe-key.js';
export { formatCollection } from './format-collection.js';
export type { Inspect, InspectOptions } from './format-collection.js';
export { BuiltinIterator } from './iterator.js';
export { readKeys } from './keys.js';
export { isMissing, timeOf } from './missing.js';
export { noOrder, whyNoOrder } from './no-order.js';
export { checkOptions, isBlank, methodOf } from './options.js';
export { hasTag, readOrderArguments } from './order-arguments.js';
export type {
  KeyContext,
  NeedsComparator,
  OrderArguments,
  OrderedSource,
} from './order-arguments.js';
export { isNaturalOrder, itemKey, keysOf, naturalDirection, withKeys } from './order-keys.js';
export type { OrderKey } from './order-keys.js';
export { assignOwnField } from './own-field.js';
export { releasing } from './releasing.js';
export { abortReason, AbortWatch, readSignal } from './signal.js';
export type { Signal } from './signal.js';
export type { Comparable, Comparator, SortKey } from './types.js';
