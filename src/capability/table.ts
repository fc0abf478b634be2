import { requireString, show } from '../base/arguments.js';
import type { Entry } from '../entry/entry.js';
import { shortName, standardKind } from '../entry/tables.js';
import { Capability, type CapabilityContext } from './capability.js';
import { CapabilityModes } from './modes.js';

/** As much of an entry as drawing reads. */
export type Description = Pick<Entry, 'flag' | 'number' | 'string'>;

/** More than there are real names, so that made-up ones cannot fill the memory. */
const MAX_PREPARED = 2000;

const SLOTS = 128;
const NO_RECENT = [...new Array<undefined>(SLOTS)];

/** The same name as a property key, which V8 compares with a literal by its address alone. */
function intern(name: string): string {
  return Object.keys({ [name]: 0 })[0]!;
}

/** A terminal's string capabilities, each prepared when it is first used. */
export class CapabilityTable {
  readonly entry: Description;
  readonly modes: CapabilityModes;
  readonly #terminal: CapabilityContext;
  readonly #prepared = new Map<string, Capability>();
  /** The last name that was looked up in each slot. A look-up in the map takes as long as the expansion itself. */
  readonly #recent: (Capability | undefined)[] = NO_RECENT.slice();

  constructor(entry: Description, terminal: CapabilityContext) {
    this.entry = entry;
    this.#terminal = terminal;
    this.modes = new CapabilityModes(this, terminal);
  }

  /** `get` for `put`, whose names are mostly literals. One that is built at run time would slow it for all. */
  lookUp(name: string): Capability {
    const length = typeof name === 'string' ? name.length : 0;
    // Related names differ at their ends: `cup` and `cuf`, `setaf` and `setab`.
    const slot = length === 0 ? 0 : (name.charCodeAt(length - 1) + 27 * length) & (SLOTS - 1);
    const recent = this.#recent[slot];
    return recent !== undefined && recent.spelling === name ? recent : this.#recall(name, slot);
  }

  /** An absent capability is one that sends nothing. */
  get(name: string): Capability {
    return this.#prepared.get(name) ?? this.#add(name);
  }

  has(name: string): boolean {
    return Boolean(this.entry.string(name));
  }

  /** The bytes of a capability without parameters. Undefined if they may vary, as with padding. */
  constant(name: string): string | undefined {
    const stored = this.entry.string(name) ?? '';
    // Most need not be prepared, which would slow a program's start.
    return !stored.includes('%') && !stored.includes('$') ? stored : this.get(name).constant();
  }

  /** The entry's capability, or else `format` under that name. */
  getOr(name: string, format: string): Capability {
    return this.has(name) ? this.get(name) : new Capability(name, format, this.#terminal);
  }

  #recall(name: string, slot: number): Capability {
    requireString('capability', name);
    const capability = this.get(name);
    this.#recent[slot] = capability;
    return capability;
  }

  #add(spelling: string): Capability {
    const kind = standardKind(spelling) ?? 'strings';
    if (kind !== 'strings') {
      throw new TypeError(`${show(spelling)} is a ${kind.slice(0, -1)} capability, not a string`);
    }
    const name = shortName(kind, spelling);
    const stored = this.entry.string(name) ?? '';
    const onSent = stored === '' ? undefined : this.modes.recorderFor(name);
    const capability = new Capability(name, stored, this.#terminal, intern(spelling), onSent);
    if (this.#prepared.size < MAX_PREPARED) this.#prepared.set(spelling, capability);
    return capability;
  }
}
