/** Whether nothing refers to the target any more. */
export async function isCollected(ref: WeakRef<object>) {
  // A WeakRef keeps its target until the current task ends.
  await new Promise((resolve) => setImmediate(resolve));
  globalThis.gc();
  return ref.deref() === undefined;
}

/** Live bytes after a full collection, typed arrays included. */
export function retainedBytes() {
  // A collection waits for the buffers that the one before freed, and may leave a page unswept.
  const readings = [1, 2, 3].map(() => {
    globalThis.gc();
    const { heapUsed, arrayBuffers } = process.memoryUsage();
    return heapUsed + arrayBuffers;
  });
  return Math.min(...readings);
}
