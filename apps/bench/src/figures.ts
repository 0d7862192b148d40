export function count(n: number): string {
  return Math.round(n).toLocaleString('en');
}

/** Rounded down, so that a narrow loss never reads as a draw. */
export function shown(ratio: number, digits = 2): string {
  // Without the nudge, 1.15 * 100 falls just short of 115.
  return (Math.floor(ratio * 10 ** digits + 1e-9) / 10 ** digits).toFixed(digits);
}
