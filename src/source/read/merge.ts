import { type Capabilities, copyCapabilities, valuesOf } from '../../entry/capabilities.js';
import { KINDS, STANDARD } from '../../entry/tables.js';

/**
 * An entry's own capabilities over those that it uses, where an earlier `use=` beats a later one. The entry's own
 * cancellations stay in the result. Those of a used entry only hide what later ones would bring.
 */
export function merge(own: Capabilities, used: readonly Capabilities[]): Capabilities {
  const result = copyCapabilities(own);
  for (const original of [...used.toReversed(), own]) {
    const layer = copyCapabilities(original);
    retypeCancelled(result, layer, null);
    retypeCancelled(layer, result, null);
    for (const kind of KINDS) {
      const slots = valuesOf(result, kind);
      for (const [name, value] of layer[kind]) {
        const before = slots.get(name);
        // A user-defined name stays in the entry even with no value.
        if (before !== null) slots.set(name, value === null ? undefined : (value ?? before));
      }
    }
  }
  return result;
}

/**
 * `name@` was taken for a string, unless it is standard. Now another entry may show its real type. If that is boolean,
 * it gets `booleanValue`: `use=` needs it cancelled, while ncurses' `infocmp -F` shows it as absent.
 */
export function retypeCancelled(capabilities: Capabilities, other: Capabilities, booleanValue: null | undefined): void {
  for (const kind of ['booleans', 'numbers'] as const) {
    // The smaller side is walked, or many small entries would each pay for a large one.
    const smaller = other[kind].size < capabilities.strings.size ? other[kind] : capabilities.strings;
    for (const name of smaller.keys()) {
      if (!other[kind].has(name)) continue;
      if (capabilities.strings.get(name) !== null || STANDARD.strings.indexOf(name) !== undefined) continue;
      capabilities.strings.delete(name);
      capabilities[kind].set(name, kind === 'booleans' ? booleanValue : null);
    }
  }
}
