/** The bits of `Runtime.propertyFlags`. */
export const ENUMERABLE = 1;
export const WRITABLE = 2;
export const CONFIGURABLE = 4;
export const HAS_GETTER = 8;
export const HAS_SETTER = 16;
