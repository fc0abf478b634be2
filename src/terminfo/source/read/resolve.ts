import { show } from '../../../base/arguments.js';
import { decodeText } from '../../../base/byte-string.js';
import { type Capabilities, capabilitiesOf, dropExtended, valuesOf } from '../../entry/capabilities.js';
import { Entry } from '../../entry/entry.js';
import { KINDS } from '../../entry/tables.js';
import { capabilityCount, checkCount, type Definition, type ReadOptions, readDefinition } from './definition.js';
import type { Field } from './fields.js';
import { supplyAcsc } from './infer.js';
import { requireWithin } from './limits.js';
import { merge } from './merge.js';
import type { Extent } from './split.js';

const MAX_DEPTH = 256;
const MAX_SHOWN_NAME = 80;

/** The entries that a `use=` can name. */
interface Scope {
  /** Finds an entry in the source, other than `user`, the entry that has the `use=`. */
  defined(name: string, user?: Extent): Extent | undefined;
  /** Finds a compiled entry. This is called only if the source has no such entry. */
  compiled(name: string): Entry | undefined;
}

interface Resolved {
  readonly capabilities: Capabilities;
  /** The length of the longest chain of `use=` from here, and the next entry on it. */
  readonly depth: number;
  readonly deepest: Extent | undefined;
}

/** Resolves `use=` and `tc=`. Each error is reported to the file that contains it. */
export class Resolver {
  readonly #scope: Scope;
  readonly #options: ReadOptions;
  readonly #knownFields = { terminfo: new Map<string, Field>(), termcap: new Map<string, Field>() };
  /** A cache of the entries that other entries use. The value is undefined if resolving failed. */
  readonly #resolved = new Map<Extent, Resolved | undefined>();
  readonly #compiled = new Map<string, Capabilities | undefined>();
  readonly #chain: Extent[] = [];
  #capabilities = 0;
  #bytes = 0;

  constructor(scope: Scope, options: ReadOptions) {
    this.#scope = scope;
    this.#options = options;
  }

  definition(extent: Extent): Definition {
    return readDefinition(extent, this.#options, this.#knownFields[extent.syntax], () => this.#count(extent, 1));
  }

  /** Returns the definition merged with the entries that it uses, or undefined on an error. */
  resolved(extent: Extent): Definition | undefined {
    // This throws at once if an earlier entry exceeded a limit.
    this.#count(extent, 0);
    // An exception may have left entries from the previous call on the chain.
    this.#chain.length = 0;
    const { errorCount } = extent.file;
    const definition = this.definition(extent);
    const capabilities = this.#resolve(extent, definition, errorCount)?.capabilities;
    if (capabilities) this.#count(extent, 0, sizeOf(capabilities));
    if (capabilities && !this.#options.literal) supplyAcsc(capabilities.strings);
    return capabilities && { ...definition, capabilities };
  }

  #count({ file }: Extent, capabilities: number, bytes = 0): void {
    this.#capabilities += capabilities;
    this.#bytes += bytes;
    requireWithin(file.name, 'capabilities, with those that use= adds', this.#capabilities);
    requireWithin(file.name, 'bytes of capabilities, with those that use= adds', this.#bytes);
  }

  /** `errorCount` is the file's error count from before the entry was read. */
  #resolve(extent: Extent, { capabilities: own, uses }: Definition, errorCount: number): Resolved | undefined {
    const valid = extent.file.errorCount === errorCount;
    this.#chain.push(extent);
    const bases = uses.map(({ name, offset }) => this.#follow(extent, name, offset));
    this.#chain.pop();

    if (!valid || !bases.every((base) => base !== undefined)) return undefined;
    // The first `use=` of an entry wins, so a repeated one adds nothing.
    const used = [...new Set(bases.map((base) => base.capabilities))];
    for (const each of used) this.#count(extent, capabilityCount(each));
    const capabilities = used.length > 0 ? merge(own, used) : own;
    const { depth = 0, deepest } = bases.toSorted((a, b) => b.depth - a.depth)[0] ?? {};
    return checkCount(extent, capabilities) ? { capabilities, depth, deepest } : undefined;
  }

  /** Resolves one `use=`. The depth in the result includes this step. */
  #follow(user: Extent, name: string, offset: number): Resolved | undefined {
    if (user.file.tooManyErrors) return undefined;
    const fail = (problem: string, chain: readonly Extent[] = []): undefined => {
      const names = chain.map(({ header }) => decodeText(header.slice(0, MAX_SHOWN_NAME).split('|', 1)[0]!));
      user.file.error(offset, chain.length > 0 ? `${problem}: ${names.join(' -> ')}` : problem);
    };
    const tooDeep = `a chain of use= or tc= is over ${MAX_DEPTH} deep`;
    const circle = 'a chain of use= or tc= is circular';
    const target = this.#scope.defined(name, user);
    if (!target) {
      const capabilities = this.#fromDatabase(name);
      if (capabilities) return { capabilities, depth: 1, deepest: undefined };
      if (this.#scope.defined(name)) return fail(circle, [user, user]);
      return fail(`no entry is named ${show(decodeText(name))}, here or in the database`);
    }
    // The target's error has already been reported, though perhaps during an earlier search of a termcap file.
    if (this.#resolved.has(target) && !this.#resolved.get(target))
      return target.file.errors.length > 0 ? undefined : fail(`the entry ${show(decodeText(name))} has errors`);
    if (this.#chain.includes(target)) return fail(circle, [...this.#chain.slice(this.#chain.indexOf(target)), target]);
    if (this.#chain.length > MAX_DEPTH) return fail(tooDeep, [...this.#chain, target]);
    const { errorCount } = target.file;
    const base = this.#resolved.get(target) ?? this.#resolve(target, this.definition(target), errorCount);
    this.#resolved.set(target, base);
    if (!base) return undefined;
    if (base.depth < MAX_DEPTH) return { capabilities: base.capabilities, depth: base.depth + 1, deepest: target };
    const chain = [user];
    for (let next: Extent | undefined = target; next; next = this.#resolved.get(next)?.deepest) chain.push(next);
    return fail(tooDeep, chain);
  }

  #fromDatabase(name: string): Capabilities | undefined {
    if (!this.#compiled.has(name)) {
      const entry = this.#scope.compiled(decodeText(name));
      const capabilities = entry && capabilitiesOf(Entry.contents(entry).sections);
      if (capabilities && !this.#options.extended) dropExtended(capabilities);
      this.#compiled.set(name, capabilities);
    }
    return this.#compiled.get(name);
  }
}

/** The approximate size of the capabilities when compiled or printed. */
function sizeOf(capabilities: Capabilities): number {
  let size = 0;
  for (const kind of KINDS)
    valuesOf(capabilities, kind).forEach((value, name) => {
      size += name.length + (typeof value === 'string' ? value.length : 0);
    });
  return size;
}
