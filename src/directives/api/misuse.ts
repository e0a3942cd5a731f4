/** A wrong call of the build-time API. It is thrown again in the caller, where it has a stack and can be caught. */
export class Misuse extends Error {}
