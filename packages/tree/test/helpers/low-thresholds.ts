// Stands in for core/thresholds.ts.
export const HINTS_FROM = 12;
export const GUIDE_FROM = 24;
export const LARGE = 40;
export const MANY_TIES = 2;
export const SCANS_PER_INDEX = 0;
