/** With fewer strings than this, packing them into numbers costs more than it saves. */
export const RADIX_MIN = 48;

/** How many places are probed for runs, and how many of the probes may find disorder. */
const PROBES = 8;
const MAX_MISSES = 2;

/** Merging runs is faster than a radix sort only if a run is at least about 1/256 of the input. */
const RUN_SHARE = 256;

/** The largest sample that is searched for repeated strings. */
const SAMPLE = 16;

/** If 1/4 of that sample are repeats, there are few distinct strings, and comparing is faster. */
const REPEAT_SHARE = 4;

/** A string of this length or more may take the radix sort many rounds. */
const LONG = 24;

/**
 * Estimates from a sample whether a radix sort is faster than a comparison sort for a range of
 * strings. A comparison sort is faster on long runs, and on a few long strings that repeat.
 */
export function suitsRadix(at: (place: number) => unknown, from: number, to: number): boolean {
  return to - from >= RADIX_MIN && !hasRuns(at, from, to) && !hasLongRepeats(at, from, to);
}

function hasRuns(at: (place: number) => unknown, from: number, to: number): boolean {
  const isMonotonic = (place: number, step: number): boolean => {
    const x = at(place);
    const y = at(place + step);
    const z = at(place + 2 * step);
    if (typeof x !== 'string' || typeof y !== 'string' || typeof z !== 'string') return false;
    return x < y ? y <= z : y >= z || x === y;
  };
  const spacing = Math.floor((to - from) / PROBES);
  const stride = Math.ceil((to - from) / RUN_SHARE);
  let misses = 0;
  for (let probe = 0; probe < PROBES && misses <= MAX_MISSES; probe++) {
    const place = from + probe * spacing;
    if (!(isMonotonic(place, 1) && isMonotonic(place + 1, stride))) misses++;
  }
  return misses <= MAX_MISSES;
}

function hasLongRepeats(at: (place: number) => unknown, from: number, to: number): boolean {
  const size = Math.min(SAMPLE, Math.floor(Math.sqrt(to - from)));
  const spacing = Math.floor((to - from) / size);
  const seen: string[] = [];
  let repeats = 0;
  for (let i = 0; i < size; i++) {
    const text = at(from + i * spacing);
    if (typeof text !== 'string' || text.length < LONG) continue;
    if (seen.includes(text)) repeats++;
    else seen.push(text);
  }
  return repeats * REPEAT_SHARE >= size;
}
