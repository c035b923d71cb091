export const MAX_SOURCE_BYTES = 10 * 1024 * 1024;

/** Levels of elements, blocks, arrays and objects, counted from the top of the file. */
export const MAX_NESTING = 512;

/** As many as one capture may hold. Each takes over a kilobyte to compile. */
export const MAX_ELEMENTS = 1_000_000;
