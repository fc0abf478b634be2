/**
 * The one value of this name for all copies of tinfo in a process. The first to ask makes it. Copies of other releases
 * use it too, so a value whose shape changes needs a new name.
 */
export function sharedBetweenCopies<Value>(name: string, make: () => Value): Value {
  const key = Symbol.for(`tinfo.v1.${name}`);
  if (!(key in globalThis)) Object.defineProperty(globalThis, key, { value: make(), configurable: true });
  return (globalThis as Record<symbol, unknown>)[key] as Value;
}
