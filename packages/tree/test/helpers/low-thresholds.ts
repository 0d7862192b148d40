// Stands in for core/thresholds.ts.
export const MIN_SIZE_FOR_HINTS = 12;
export const MIN_SIZE_FOR_TABLE = 24;
export const LARGE_TREE = 40;
export const MANY_TIES = 2;
export const SCANS_PER_INDEX = 0;
