/** Property descriptors. Accessors are made by `get` and `set` in a class or an object literal alone. */
import { CONFIGURABLE, ENUMERABLE, HAS_GETTER, HAS_SETTER, WRITABLE } from "./property-flags.ts";

type Key = string | symbol;
type Target = Record<Key, unknown>;

interface Descriptor {
  readonly value?: unknown;
  readonly get?: unknown;
  readonly set?: unknown;
  readonly writable?: boolean;
  readonly enumerable?: boolean;
  readonly configurable?: boolean;
}

function withFlag(flags: number, flag: number, isWanted: boolean | undefined): number {
  if (isWanted === undefined) return flags;
  return isWanted ? flags | flag : flags & ~flag;
}

function dataFlags(target: Target, key: Key): number {
  const flags = Runtime.propertyFlags(target, key);
  if (flags >= 0 && (flags & (HAS_GETTER | HAS_SETTER)) !== 0) {
    Runtime.fault(`\`${String(key)}\` is an accessor, and cannot be defined again`);
  }
  return flags;
}

function toKey(key: PropertyKey): Key {
  return typeof key === "symbol" ? key : `${key}`;
}

export function defineProperty(target: Target, name: PropertyKey, descriptor: Descriptor): Target {
  const key = toKey(name);
  if ("get" in descriptor || "set" in descriptor) {
    Runtime.fault(
      `cannot define the accessor \`${String(key)}\` at run time: write \`get\` or \`set\` in its class or literal`,
    );
  }
  const old = dataFlags(target, key);
  const isNew = old < 0;
  let flags = withFlag(isNew ? 0 : old, ENUMERABLE, descriptor.enumerable);
  flags = withFlag(flags, WRITABLE, descriptor.writable);
  flags = withFlag(flags, CONFIGURABLE, descriptor.configurable);
  const changesValue = isNew || ("value" in descriptor && !Object.is(descriptor.value, Runtime.ownValue(target, key)));
  if (!isNew && (old & CONFIGURABLE) === 0) {
    const isAllowed = (old & WRITABLE) === 0 ? flags === old && !changesValue : (flags | WRITABLE) === old;
    if (!isAllowed) throw new TypeError(`Cannot redefine property: ${String(key)}`);
  }
  if (changesValue) {
    if (!isNew) Runtime.setPropertyFlags(target, key, old | WRITABLE);
    target[key] = descriptor.value;
  }
  if (!Object.hasOwn(target, key)) Runtime.fault(`cannot define \`${String(key)}\` over an inherited setter`);
  Runtime.setPropertyFlags(target, key, flags);
  return target;
}

export function defineProperties(target: Target, descriptors: Record<Key, Descriptor>): Target {
  for (const key of [...Object.keys(descriptors), ...Object.getOwnPropertySymbols(descriptors)]) {
    defineProperty(target, key, descriptors[key]);
  }
  return target;
}

export function getOwnPropertyDescriptor(target: Target, name: PropertyKey): Descriptor | undefined {
  const key = toKey(name);
  const flags = Runtime.propertyFlags(target, key);
  if (flags < 0) return undefined;
  if ((flags & (HAS_GETTER | HAS_SETTER)) !== 0) {
    return {
      get: Runtime.ownGetter(target, key),
      set: Runtime.ownSetter(target, key),
      enumerable: (flags & ENUMERABLE) !== 0,
      configurable: (flags & CONFIGURABLE) !== 0,
    };
  }
  return {
    value: Runtime.ownValue(target, key),
    writable: (flags & WRITABLE) !== 0,
    enumerable: (flags & ENUMERABLE) !== 0,
    configurable: (flags & CONFIGURABLE) !== 0,
  };
}

export function getOwnPropertyDescriptors(target: Target): Record<Key, Descriptor | undefined> {
  const descriptors: Record<Key, Descriptor | undefined> = {};
  for (const key of [...Object.getOwnPropertyNames(target), ...Object.getOwnPropertySymbols(target)]) {
    descriptors[key] = getOwnPropertyDescriptor(target, key);
  }
  return descriptors;
}
