// Objects that tinfo shares with other code in its process.
import { VERSION } from './version.js';

const unshared = {};
const found = new Map<string, unknown>();

/** Returns the value that all copies of this version of tinfo share under `name`. The first caller creates it. */
export function sharedBetweenCopies<Value>(name: string, make: () => Value): Value {
  const known = found.get(name);
  if (known) return known as Value;
  const key = Symbol.for(`tinfo@${VERSION}.${name}`);
  // A hardened program may have made `globalThis` and `process` non-extensible.
  const owners = [globalThis, globalThis.process ?? unshared, unshared] as Record<symbol, Value>[];
  const owner = owners.find((each) => key in each) ?? owners.find(Object.isExtensible)!;
  if (!(key in owner)) Object.defineProperty(owner, key, { value: make(), configurable: true });
  found.set(name, owner[key]);
  return owner[key]!;
}

/** Replaces a method on one object. Returns a function that restores the original, whether own or inherited. */
export function replaceMethod<Target extends object, Name extends keyof Target>(
  target: Target,
  name: Name,
  method: Target[Name],
): () => void {
  const own = Object.getOwnPropertyDescriptor(target, name);
  target[name] = method;
  return () => {
    if (own) Object.defineProperty(target, name, own);
    else Reflect.deleteProperty(target, name);
  };
}
