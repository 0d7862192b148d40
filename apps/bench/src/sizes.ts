/** Every job runs at these sizes, and a package's mean is taken over them all. */
export const SIZES = [10, 100, 1000, 10_000, 200_000];

/** A cell takes several times as long here, so only one job for each structure runs at it. */
export const LARGEST_SIZE = 2_000_000;

export const MEMORY_SIZE = 1_000_000;
