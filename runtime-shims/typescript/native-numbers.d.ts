// `& {}` allows the same values, and keeps TypeScript from forgetting the name.

/** A `number` that native code sees as Java's `int` or Swift's `Int`. It must be whole and fit in 32 bits. */
type int = number & {};
/** A `number` that native code sees as Java's `long` or Swift's `Int64`. It must be whole and fit in 64 bits. */
type long = number & {};
/** A `number` that native code sees as Java's `float` or Swift's `Float`, rounded to 32 bits. */
type float = number & {};
/** A `number` that native code sees as Java's `double` or Swift's `Double`. */
type double = number & {};
