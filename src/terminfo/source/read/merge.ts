import { type Capabilities, copyCapabilities, valuesOf } from '../../entry/capabilities.js';
import { KINDS, STANDARD } from '../../entry/tables.js';

/**
 * Merges an entry's own capabilities over those of the entries that it uses. An earlier `use=` overrides a later one.
 * The entry's own cancellations stay in the result. A used entry's cancellations only hide values from later `use=`.
 */
export function merge(own: Capabilities, used: readonly Capabilities[]): Capabilities {
  const result = copyCapabilities(own);
  for (const original of [...used.toReversed(), own]) {
    retypeCancelled(result, original, null);
    // Retyping modifies the layer, and only affects cancelled strings.
    const layer = [...original.strings.values()].includes(null) ? copyCapabilities(original) : original;
    if (layer !== original) retypeCancelled(layer, result, null);
    for (const kind of KINDS) {
      const slots = valuesOf(result, kind);
      valuesOf(layer, kind).forEach((value, name) => {
        const before = slots.get(name);
        // A user-defined name stays in the entry even with no value.
        if (before !== null) slots.set(name, value === null ? undefined : (value ?? before));
      });
    }
  }
  return result;
}

/**
 * Corrects the type of a cancelled user-defined capability (`name@`), which the parser assumed to be a string, if
 * `other` shows its real type. A boolean gets `booleanValue`: `use=` needs it cancelled, but ncurses' `infocmp -F`
 * shows it as absent.
 */
export function retypeCancelled(capabilities: Capabilities, other: Capabilities, booleanValue: null | undefined): void {
  for (const kind of ['booleans', 'numbers'] as const) {
    // Iterating over the smaller map keeps many small entries from each paying for the size of a large one.
    const smaller = other[kind].size < capabilities.strings.size ? other[kind] : capabilities.strings;
    for (const name of smaller.keys()) {
      if (!other[kind].has(name)) continue;
      if (capabilities.strings.get(name) !== null || STANDARD.strings.indexOf(name) !== undefined) continue;
      capabilities.strings.delete(name);
      capabilities[kind].set(name, kind === 'booleans' ? booleanValue : null);
    }
  }
}
