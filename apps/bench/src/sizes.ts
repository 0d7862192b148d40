export const SIZES = [100, 10_000, 200_000, 2_000_000];

/** Those that the report needs of every job, and that the README shows. */
export const SMALLER_SIZES = SIZES.slice(0, 3);

/** Those that a package's mean is taken over. */
export const BAR_SIZES = SIZES.slice(1, 3);

export const MEMORY_SIZE = 1_000_000;
