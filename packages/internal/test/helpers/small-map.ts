import { onTestFinished, vi } from 'vitest';

/** Until the test ends, each new `Map` refuses more than `limit` keys, as V8's does at 2 ** 24. */
export function limitMaps(limit: number) {
  class SmallMap extends Map {
    set(key, value) {
      if (this.size >= limit && !this.has(key)) throw new RangeError('Map maximum size exceeded');
      return super.set(key, value);
    }
  }
  const lift = () => void vi.unstubAllGlobals();
  vi.stubGlobal('Map', SmallMap);
  onTestFinished(lift);
  return lift;
}
