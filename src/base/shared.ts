// Objects that tinfo shares with other code in its process.
const unshared = {};

/**
 * The one value of this name for all copies of tinfo in a process. The first to ask makes it. Copies of other releases
 * use it too, so a value whose shape changes needs a new name.
 */
export function sharedBetweenCopies<Value>(name: string, make: () => Value): Value {
  const key = Symbol.for(`tinfo.v1.${name}`);
  // A hardened program may have closed `globalThis`, and `process` too.
  const owners = [globalThis, globalThis.process ?? unshared, unshared] as Record<symbol, Value>[];
  const owner = owners.find((each) => key in each) ?? owners.find(Object.isExtensible)!;
  if (!(key in owner)) Object.defineProperty(owner, key, { value: make(), configurable: true });
  return owner[key]!;
}

/** Gives one object a method of ours. The result puts back what it had, its own or its prototype's. */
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
