// Tells the screen which modes an entry's capabilities have switched.
import { MODES, type ModeInfo } from '../../screen/modes.js';
import { ALTERNATE, createSetting, type Setting } from '../../screen/state.js';
import type { CapabilityView } from '../../terminfo/entry/entry.js';
import type { Delayed } from '../../terminfo/padding/delays.js';
import type { Pair } from '../../terminfo/padding/pair-finder.js';
import type { Nine } from '../../terminfo/tparm/parameters.js';
import type { Capability, CapabilityContext } from './capability.js';
import { patternOf } from './pattern.js';

interface Capabilities {
  readonly entry: CapabilityView;
  get(name: string): Capability;
}

/** Records that a capability has been sent as these bytes. */
type Recorder = (bytes: string, index: unknown, unverified: boolean) => void;

/** Finds expanded capabilities in a byte string. */
interface Matcher {
  readonly any: RegExp;
  readonly constants: ReadonlyMap<string, Recorder>;
  /** The first group of each expression is the first parameter that the format prints. */
  readonly formats: readonly (readonly [whole: RegExp, record: Recorder])[];
  readonly pairs: readonly Pair[];
}

const modeOf = (name: string): ModeInfo | undefined =>
  MODES.find(({ set, reset }) => reset === name || set?.includes(name));

export class CapabilityModes {
  readonly #capabilities: Capabilities;
  readonly #terminal: CapabilityContext;
  #matcher: Matcher | undefined;

  constructor(capabilities: Capabilities, terminal: CapabilityContext) {
    this.#capabilities = capabilities;
    this.#terminal = terminal;
  }

  /** Pairs of bytes, of which a string has at least one if it switches a mode. */
  get pairs(): readonly Pair[] {
    this.#matcher ??= this.#createMatcher();
    return this.#matcher.pairs;
  }

  /** Returns the function to call whenever a capability is sent, or undefined if it switches no mode. */
  recorderFor(name: string): ((capability: Capability, ...parameters: Nine) => void) | undefined {
    const mode = modeOf(name);
    if (!mode) return undefined;
    const record = this.#recorderOf(mode, name);
    return (capability, p1, p2, p3, p4, p5, p6, p7, p8, p9) =>
      record(capability.expand(p1, p2, p3, p4, p5, p6, p7, p8, p9), p1, false);
  }

  /** Records the modes that a byte string without delays switches. */
  recordIn(bytes: string, unverified: boolean): void {
    this.#matcher ??= this.#createMatcher();
    const matcher = this.#matcher;
    // A string is usually one capability, which is quicker to look up than to search for.
    if (!recordWhole(matcher, bytes, unverified))
      for (const match of bytes.match(matcher.any) ?? []) recordWhole(matcher, match, unverified);
  }

  /** The setting that results from sending `name` as `bytes`. */
  settingOf(mode: ModeInfo, name: string, bytes: string): Setting {
    const { driver } = this.#terminal;
    const isInverted = mode.needsFlag !== undefined && !this.#capabilities.entry.flag(mode.needsFlag);
    const resetName = isInverted ? mode.set![0]! : mode.reset!;
    const ending = this.#capabilities.get(resetName);
    const reset = withDelays(ending, mode.name === 'region' ? ending.expand(0, driver.lines - 1) : ending.expand());
    const on = bytes === '' || bytes !== reset.bytes;
    return createSetting(mode, on, withDelays(this.#capabilities.get(name), bytes), reset, driver);
  }

  #recorderOf(mode: ModeInfo, name: string): Recorder {
    const { tracker, screen } = this.#terminal.output;
    let last: Setting | undefined;
    return (bytes, index, unverified) => {
      // Whether a region is the whole screen depends on the screen's size.
      if (last?.set.bytes !== bytes || last.unverified !== unverified || mode.name === 'region') {
        last = this.settingOf(mode, name, bytes);
        if (unverified) last = { ...last, unverified };
      }
      const adds = last.on && mode.addsBy;
      tracker.record(adds ? `${mode.name} ${name} ${adds === 'parameter' ? index : ''}` : mode.name, last);
      if (mode.name === ALTERNATE) screen.scopes.noteScreen(last.by);
    };
  }

  #createMatcher(): Matcher {
    const constants = new Map<string, Recorder>();
    const formats: [format: string, record: Recorder][] = [];
    for (const mode of MODES) {
      for (const name of new Set(mode.set ? [mode.reset!, ...mode.set] : [])) {
        if (!this.#capabilities.entry.string(name)) continue;
        const capability = this.#capabilities.get(name);
        const record = this.#recorderOf(mode, name);
        const values = mode.values ?? (capability.literal === undefined ? [] : [0]);
        if (values.length === 0) formats.push([capability.delayed.bytes, record]);
        for (const bytes of values.map((value) => capability.expand(value)))
          if (bytes !== '' && !constants.has(bytes)) constants.set(bytes, record);
      }
    }
    const longestFirst = [...constants.keys()].sort((a, b) => b.length - a.length);
    const ofFormats = formats.map(([format]) => patternOf(format));
    const patterns = [...longestFirst.map((bytes) => patternOf(bytes.replaceAll('%', '%%'))), ...ofFormats];
    return {
      any: new RegExp(patterns.map(({ source }) => source).join('|') || '[]', 'g'),
      constants,
      formats: ofFormats.map(({ source }, index) => [new RegExp(`^${source}$`), formats[index]![1]]),
      pairs: patterns.map(({ pair }) => pair),
    };
  }
}

/** Returns whether the bytes are one capability that switches a mode. */
function recordWhole({ constants, formats }: Matcher, bytes: string, unverified: boolean): boolean {
  const record = constants.get(bytes);
  if (record) {
    record(bytes, 0, unverified);
    return true;
  }
  for (const [whole, recordFormat] of formats) {
    const found = whole.exec(bytes);
    if (!found) continue;
    recordFormat(bytes, found[1], unverified);
    return true;
  }
  return false;
}

/** An expansion with the capability's delays. Where those fall is known only if it has no parameters. */
function withDelays({ literal, delayed }: Capability, bytes: string): Delayed {
  if (literal !== undefined) return delayed;
  return { bytes, delays: delayed.delays.map((delay) => ({ ...delay, offset: bytes.length })) };
}
