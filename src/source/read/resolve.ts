import { show } from '../../base/arguments.js';
import { decodeText } from '../../base/byte-string.js';
import { type Capabilities, capabilitiesOf, dropExtended } from '../../entry/capabilities.js';
import { Entry } from '../../entry/entry.js';
import { type Definition, type ReadOptions, readDefinition } from './definition.js';
import type { Field } from './fields.js';
import { supplyAcsc } from './infer.js';
import { merge } from './merge.js';
import type { Extent } from './split.js';

const MAX_DEPTH = 256;
/** No compiled entry has room for more, and the limit keeps the work of merging in step with the file. */
const MAX_CAPABILITIES = 8192;

/** The entries that a `use=` can name. */
interface Scope {
  /** An entry of the source, other than the one that asks. */
  defined(name: string, user: Extent): Extent | undefined;
  /** Failing that, a compiled one. */
  compiled(name: string): Entry | undefined;
}

interface Resolved {
  readonly capabilities: Capabilities;
  /** The length of the longest chain of `use=` from here, and the next entry on it. */
  readonly depth: number;
  readonly deepest: Extent | undefined;
}

/** Follows `use=` and `tc=`. Faults are reported to the file where they stand. */
export class Resolver {
  readonly #scope: Scope;
  readonly #options: ReadOptions;
  readonly #knownFields = { terminfo: new Map<string, Field>(), termcap: new Map<string, Field>() };
  /** Only the entries that others use are kept. Undefined for one that failed. */
  readonly #resolved = new Map<Extent, Resolved | undefined>();
  readonly #compiled = new Map<string, Capabilities | undefined>();
  readonly #chain: Extent[] = [];

  constructor(scope: Scope, options: ReadOptions) {
    this.#scope = scope;
    this.#options = options;
  }

  definition(extent: Extent): Definition {
    return readDefinition(extent, this.#options, this.#knownFields[extent.syntax]);
  }

  /** The definition, with all that its `use=` bring. Undefined if that fails. */
  resolved(extent: Extent): Definition | undefined {
    const definition = this.definition(extent);
    const capabilities = this.#resolve(extent, definition)?.capabilities;
    if (capabilities && !this.#options.literal) supplyAcsc(capabilities.strings);
    return capabilities && { ...definition, capabilities };
  }

  #resolve(extent: Extent, { capabilities: own, uses }: Definition): Resolved | undefined {
    this.#chain.push(extent);
    const bases = uses.map(({ name, offset }) => this.#follow(extent, name, offset));
    this.#chain.pop();

    if (!bases.every((base) => base !== undefined)) return undefined;
    const used = bases.map((base) => base.capabilities);
    const capabilities = used.length > 0 ? merge(own, used) : own;
    const { depth = 0, deepest } = bases.toSorted((a, b) => b.depth - a.depth)[0] ?? {};
    const { booleans, numbers, strings } = capabilities;
    if (booleans.size + numbers.size + strings.size <= MAX_CAPABILITIES) return { capabilities, depth, deepest };
    extent.file.error(extent.start, `an entry holds at most ${MAX_CAPABILITIES} capabilities`);
    return undefined;
  }

  /** What one `use=` brings. Its depth counts this step. */
  #follow(user: Extent, name: string, offset: number): Resolved | undefined {
    const fail = (problem: string, chain: readonly Extent[] = []): undefined => {
      const names = chain.map(({ header }) => decodeText(header.split('|', 1)[0]!));
      user.file.error(offset, chain.length > 0 ? `${problem}: ${names.join(' -> ')}` : problem);
    };
    const tooDeep = `a chain of use= or tc= is over ${MAX_DEPTH} deep`;
    const circle = 'a chain of use= or tc= goes in a circle';
    const target = this.#scope.defined(name, user);
    if (!target) {
      const capabilities = this.#fromDatabase(name);
      if (capabilities) return { capabilities, depth: 1, deepest: undefined };
      if (user.header.split('|').includes(name)) return fail(circle, [user, user]);
      return fail(`no entry is named ${show(decodeText(name))}, here or in the database`);
    }
    // Its fault has been reported.
    if (this.#resolved.has(target) && !this.#resolved.get(target)) return undefined;
    if (this.#chain.includes(target)) return fail(circle, [...this.#chain.slice(this.#chain.indexOf(target)), target]);
    if (this.#chain.length > MAX_DEPTH) return fail(tooDeep, [...this.#chain, target]);
    const base = this.#resolved.get(target) ?? this.#resolve(target, this.definition(target));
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
