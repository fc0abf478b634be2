// Records on the screen which modes an entry's capabilities have set, and restores recorded modes for a scope.
import { changesIn, type Setting, type Settings, Stale, staleAfter } from '../../screen/screen.js';
import { splitDelays } from '../../terminfo/padding/delays.js';
import type { PaddedOutput } from '../../terminfo/padding/padder.js';
import type { PairFinder, Putc } from '../../terminfo/padding/pair-finder.js';
import type { Nine } from '../../terminfo/tparm/parameters.js';
import { asFormat, type Capability, type CapabilityContext } from './capability.js';
import { modeCapabilities, modeOf } from './effects.js';
import { patternOf } from './pattern.js';
import { finderFor, Suspect } from './suspects.js';

interface Capabilities {
  readonly entry: { string(name: string): string | undefined };
  get(name: string): Capability;
}

/** Finds expanded capabilities in a byte string. Any match that is not a key of `calls` is `csr`. */
interface Matcher {
  readonly pattern: RegExp;
  readonly pairs: PairFinder;
  readonly calls: ReadonlyMap<string, readonly [name: string, parameters: Nine]>;
}

/** The possible values of the first parameter, for the capabilities that have only a few. */
const VALUES: Partial<Record<string, readonly number[]>> = { XM: [0, 1], Ss: [0, 1, 2, 3, 4, 5, 6] };

export class CapabilityModes {
  readonly #capabilities: Capabilities;
  readonly #terminal: CapabilityContext;
  #matcher: Matcher | undefined;

  constructor(capabilities: Capabilities, terminal: CapabilityContext) {
    this.#capabilities = capabilities;
    this.#terminal = terminal;
  }

  /** Returns the function to call whenever a capability is sent, or undefined if it switches no mode. */
  recorderFor(name: string): ((parameters: Nine) => void) | undefined {
    const end = modeOf(name);
    if (end === undefined && name !== 'smcup' && name !== 'rmcup') return undefined;
    return (parameters) => this.#record(name, end, parameters, true);
  }

  /**
   * Writes a byte string with its padding, and records its effects. If `to` is not the terminal's output, the bytes may
   * never reach the screen.
   */
  tputs(string: string, affectedLines: number, to: PaddedOutput | Putc): void {
    const { output, padder } = this.#terminal;
    const { screen } = output;
    this.#matcher ??= matcherFor(this.#capabilities);
    const suspects = padder.tputs(string, affectedLines, to, this.#matcher.pairs);
    screen.stale |= Stale.ByReset;
    const mayRestyle = suspects & Suspect.Restyle && !(screen.stale & Stale.LastStyle);
    const mayShift = suspects & Suspect.Shift && !(screen.stale & Stale.AlternateSetOff);
    if (mayRestyle || mayShift) screen.stale |= staleAfter(string);
    if (suspects & Suspect.Mode) this.#recordModesIn(splitDelays(string).bytes, to === output);
  }

  #recordModesIn(bytes: string, verified: boolean): void {
    const { padder } = this.#terminal;
    const { pattern, calls } = this.#matcher!;
    for (const match of bytes.match(pattern) ?? []) {
      const [name, parameters] = calls.get(match) ?? ['csr', []];
      // The region's rows are not known, so its bytes are kept, with the entry's delays.
      const delays = name === 'csr' ? (this.#capabilities.entry.string(name)!.match(/\$<[^>]*>/g) ?? []) : undefined;
      const send = delays && ((to: PaddedOutput) => padder.tputs(match + delays.join(''), 1, to));
      this.#record(name, modeOf(name), parameters, verified, send);
    }
  }

  /** Switches the screen to these modes. Current settings are undone in reverse order. */
  set(modes: Settings, keepCursor: boolean): void {
    const current = this.#terminal.output.screen.modes;
    for (const [mode] of changesIn(current, modes).reverse()) this.#setOne(mode, modes.get(mode), keepCursor);
    for (const [mode, setting] of changesIn(modes, current)) this.#setOne(mode, setting, keepCursor);
  }

  #setOne(mode: string, setting: Setting | undefined, keepCursor: boolean): void {
    const { output } = this.#terminal;
    const { screen } = output;
    const before = screen.modes.get(mode);
    screen.record(mode, setting);
    // A new scrolling region sends the cursor home.
    if (mode === 'csr' && keepCursor) this.#capabilities.get('sc').append();
    if (setting) setting.send(output, before?.on ?? false);
    else if (before?.on) before.reset(output);
    if (mode === 'csr' && keepCursor) this.#capabilities.get('rc').append();
    // `XM` replaces any other kind of mouse tracking.
    if (mode === 'XM' && (before?.byCapability || setting?.byCapability))
      for (const [other, each] of screen.modes) if (other.startsWith('mouse') && each.on) each.send(output, false);
    screen.stale |= Stale.Rendition;
  }

  #record(
    name: string,
    end: string | undefined,
    parameters: Nine,
    verified: boolean,
    send?: (to: PaddedOutput) => void,
  ): void {
    const { output, lines } = this.#terminal;
    if (end === undefined) {
      output.screen.alternate = name === 'smcup';
      return;
    }
    output.screen.record(end, {
      on: name !== end || end === 'csr' || (end === 'XM' && Boolean(parameters[0])),
      byCapability: true,
      unverified: !verified,
      send: send ?? ((to) => this.#capabilities.get(name).writeTo(to, parameters)),
      reset: (to) => this.#capabilities.get(end).writeTo(to, end === 'csr' ? [0, lines() - 1] : []),
    });
  }
}

function matcherFor(capabilities: Capabilities): Matcher {
  const expand = (name: string, value: number): string =>
    capabilities.get(name).string.run(capabilities.get(name), value);
  const calls = new Map<string, readonly [name: string, parameters: Nine]>();
  // If two capabilities have the same bytes, the one that ends a mode is listed first and takes priority.
  for (const name of [...modeCapabilities(), 'rmcup', 'smcup'].filter((each) => each !== 'csr')) {
    for (const value of VALUES[name] ?? [0]) {
      const bytes = expand(name, value);
      if (bytes !== '' && !calls.has(bytes)) calls.set(bytes, [name, [value]]);
    }
  }
  const longestFirst = [...calls.keys()].sort((a, b) => b.length - a.length);
  const formats = longestFirst.map((bytes) => bytes.replaceAll('%', '%%'));
  const csr = capabilities.entry.string('csr');
  if (csr) formats.push(splitDelays(asFormat('csr', csr)).bytes);
  const patterns = formats.map(patternOf);
  const pattern = new RegExp(patterns.map(({ source }) => source).join('|') || '[]', 'g');
  return { pattern, pairs: finderFor(patterns.map(({ pair }) => pair)), calls };
}
