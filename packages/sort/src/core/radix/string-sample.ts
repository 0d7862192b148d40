/** Below this many strings, packing them into numbers costs more than it saves. */
export const RADIX_MIN = 48;

/** How many places are probed for runs, and how many of them may be in disorder. */
const PROBES = 8;
const DISORDER = 2;

/** A run must be about this part of the input, for merging the runs to beat a radix sort. */
const RUN_SHARE = 256;

/** The most strings that are searched for repeats. */
const SAMPLE = 16;

/** If one part in this many of those are repeats, the strings are few, and comparing wins. */
const REPEAT_SHARE = 4;

/** From this length on, a string may take the radix sort many rounds. */
const LONG = 24;

/**
 * Guesses from a sample whether a range holds strings that a radix sort orders faster than
 * comparing does. Comparing wins on long runs, and on a few long strings that repeat.
 */
export function suitsRadix(at: (place: number) => unknown, from: number, to: number): boolean {
  return to - from >= RADIX_MIN && !hasRuns(at, from, to) && !hasLongRepeats(at, from, to);
}

function hasRuns(at: (place: number) => unknown, from: number, to: number): boolean {
  const goesOneWay = (place: number, step: number): boolean => {
    const [x, y, z] = [at(place), at(place + step), at(place + 2 * step)];
    if (typeof x !== 'string' || typeof y !== 'string' || typeof z !== 'string') return false;
    return x < y ? y <= z : y >= z || x === y;
  };
  const gap = Math.floor((to - from) / PROBES);
  const stride = Math.ceil((to - from) / RUN_SHARE);
  let misses = 0;
  for (let probe = 0; probe < PROBES && misses <= DISORDER; probe++) {
    const place = from + probe * gap;
    if (!(goesOneWay(place, 1) && goesOneWay(place + 1, stride))) misses++;
  }
  return misses <= DISORDER;
}

function hasLongRepeats(at: (place: number) => unknown, from: number, to: number): boolean {
  const size = Math.min(SAMPLE, Math.floor(Math.sqrt(to - from)));
  const gap = Math.floor((to - from) / size);
  const seen: string[] = [];
  let repeats = 0;
  for (let i = 0; i < size; i++) {
    const text = at(from + i * gap);
    if (typeof text !== 'string' || text.length < LONG) continue;
    if (seen.includes(text)) repeats++;
    else seen.push(text);
  }
  return repeats * REPEAT_SHARE >= size;
}
