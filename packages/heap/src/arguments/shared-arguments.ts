import { checkOptions, refuse } from '@sortkit/internal';
import { isNumber } from '../core/common/keys.js';
import { createBuffer, isOwner, LAYOUT_VERSION, layoutOf } from '../core/shared/memory.js';
import type { SharedQueueHandle, SharedQueueOptions } from '../options.js';
import { checkCount } from './queue-arguments.js';

/** 2²². Draining or listing this many items already holds the lock for several seconds. */
const MAX_CAPACITY = 0x40_0000;

/** 2³⁰. This keeps the buffer below 2 GiB, which is the limit in some runtimes. */
const MAX_TOTAL_VALUE_BYTES = 0x4000_0000;

/** Validates the constructor's options, and allocates the buffer that they describe. */
export function allocate(where: string, options: SharedQueueOptions): SharedArrayBuffer {
  if (options === undefined) refuse(where, 'options', '{ capacity, maxValueBytes }', options);
  checkOptions(where, options, ['capacity', 'maxValueBytes']);
  const { capacity, maxValueBytes } = options;
  checkCount(where, 'capacity', capacity, 1);
  if (capacity > MAX_CAPACITY) refuse(where, 'capacity', 'at most 2 ** 22', capacity, RangeError);
  if (maxValueBytes !== undefined) checkCount(where, 'maxValueBytes', maxValueBytes, 1);
  const total = capacity * (maxValueBytes ?? 0);
  if (total > MAX_TOTAL_VALUE_BYTES) {
    refuse(where, 'capacity * maxValueBytes', 'at most 2 ** 30', total, RangeError);
  }
  if (typeof SharedArrayBuffer === 'undefined') {
    throw new TypeError(
      `${where}: there is no SharedArrayBuffer here; serve the page over HTTPS or from localhost, with the headers "Cross-Origin-Opener-Policy: same-origin" and "Cross-Origin-Embedder-Policy: require-corp"`,
    );
  }
  return createBuffer(capacity, maxValueBytes ?? 0);
}

export function readHandle(where: string, handle: SharedQueueHandle): SharedQueueHandle {
  const { buffer, owner } = (handle ?? {}) as Partial<SharedQueueHandle>;
  const isShared = Object.prototype.toString.call(buffer) === '[object SharedArrayBuffer]';
  const version = isShared ? layoutOf(buffer!) : undefined;
  if (version !== undefined && version !== LAYOUT_VERSION) {
    throw new TypeError(
      `${where}: the handle has layout version ${version}, and this code reads ${LAYOUT_VERSION}; use one version of sortkit in all threads`,
    );
  }
  if (version === undefined || !isOwner(owner)) {
    refuse(where, 'handle', 'the result of share(), sent by postMessage or workerData', handle);
  }
  return { buffer: buffer!, owner };
}

export function checkPriority(where: string, priority: number): void {
  if (!isNumber(priority)) refuse(where, 'priority', 'a number other than NaN', priority);
}
