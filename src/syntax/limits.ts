/** Brackets, blocks, types and prefix operators inside one another. Chains such as `a + b + c` do not count. */
export const MAX_NESTING = 500;

/** In UTF-16 units. */
export const MAX_SOURCE_LENGTH = 32 * 1024 * 1024;

/** A file with more errors than this is hardly TypeScript, so parsing stops. */
export const MAX_SYNTAX_ERRORS = 100;
