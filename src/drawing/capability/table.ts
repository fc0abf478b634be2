import { requireString, show } from '../../base/arguments.js';
import type { CapabilityView } from '../../terminfo/entry/entry.js';
import { shortName, standardKind } from '../../terminfo/entry/tables.js';
import { Capability, type CapabilityContext } from './capability.js';
import { CapabilityModes } from './modes.js';

/** Bounds the cache, so that arbitrary names cannot exhaust memory. There are fewer real names than this. */
const MAX_PREPARED = 2000;

const SLOTS = 128;
const NO_RECENT = [...new Array<undefined>(SLOTS)];

/** Interns a string by using it as a property key. V8 can then compare it with a literal by address. */
function intern(name: string): string {
  return Object.keys({ [name]: 0 })[0]!;
}

/** A terminal's string capabilities, each prepared when it is first used. */
export class CapabilityTable {
  readonly entry: CapabilityView;
  readonly modes: CapabilityModes;
  readonly #terminal: CapabilityContext;
  readonly #prepared = new Map<string, Capability>();
  /** The last capability looked up in each hash slot. A `Map` look-up takes as long as the expansion itself. */
  readonly #recent: (Capability | undefined)[] = NO_RECENT.slice();

  constructor(entry: CapabilityView, terminal: CapabilityContext) {
    this.entry = entry;
    this.#terminal = terminal;
    this.modes = new CapabilityModes(this, terminal);
  }

  /**
   * A faster `get` for `put`, whose names are mostly literals. A name built at run time would slow it for all callers.
   */
  lookUp(name: string): Capability {
    const length = typeof name === 'string' ? name.length : 0;
    // Related names differ at their ends: `cup` and `cuf`, `setaf` and `setab`.
    const slot = length === 0 ? 0 : (name.charCodeAt(length - 1) + 27 * length) & (SLOTS - 1);
    const recent = this.#recent[slot];
    return recent !== undefined && recent.lookupName === name ? recent : this.#fillSlot(name, slot);
  }

  /** For a capability that the entry lacks, this returns one that sends nothing. */
  get(name: string): Capability {
    return this.#prepared.get(name) ?? this.#add(name);
  }

  has(name: string): boolean {
    return Boolean(this.entry.string(name));
  }

  /** Whether a capability never needs padding. Most strings show that without being prepared. */
  isFixed(name: string): boolean {
    return !this.entry.string(name)?.includes('$<') || this.get(name).fixed;
  }

  /** The bytes of a capability without parameters. Undefined if they may vary, as with padding. */
  constant(name: string): string | undefined {
    const stored = this.entry.string(name) ?? '';
    // Most strings can be returned without preparing a `Capability`, which would slow start-up.
    return !stored.includes('%') && !stored.includes('$') ? stored : this.get(name).constant();
  }

  /** Returns the entry's capability, or one made from `format` if the entry lacks it. */
  getOr(name: string, format: string): Capability {
    if (this.has(name)) return this.get(name);
    // No capability's name has an equals sign.
    const key = `${name}=${format}`;
    if (!this.#prepared.has(key)) this.#prepared.set(key, new Capability(name, format, this.#terminal));
    return this.#prepared.get(key)!;
  }

  #fillSlot(name: string, slot: number): Capability {
    requireString('capability', name);
    const capability = this.get(name);
    this.#recent[slot] = capability;
    return capability;
  }

  #add(lookupName: string): Capability {
    const kind = standardKind(lookupName) ?? 'strings';
    if (kind !== 'strings') {
      throw new TypeError(`${show(lookupName)} is a ${kind.slice(0, -1)} capability, not a string`);
    }
    const name = shortName(kind, lookupName);
    const stored = this.entry.string(name) ?? '';
    const onSent = stored === '' ? undefined : this.modes.recorderFor(name);
    const capability = new Capability(name, stored, this.#terminal, intern(lookupName), onSent);
    if (this.#prepared.size < MAX_PREPARED) this.#prepared.set(lookupName, capability);
    return capability;
  }
}
