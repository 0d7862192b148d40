export function count(n: number): string {
  return Math.round(n).toLocaleString('en');
}

export function shown(ratio: number): string {
  return ratio.toFixed(2);
}
