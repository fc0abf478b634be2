// Wraps text in a style, and reapplies that style after nested styles and line endings.
import { Aspect, applySgr, ENDS, emptyState, isOff, type SgrState } from './sgr-state.js';

/** The properties of a terminal that affect its styled strings. */
export interface Dialect {
  /** Bit n is set if the terminal supports the end code of aspect n. A VT100 supports none. */
  readonly endable: number;
  readonly reset: string;
  /** Whether there are so few colours that an inner and an outer colour may be fitted to the same one. */
  readonly hasFewColors: boolean;
}

/** A run of SGR sequences with an optional line ending, or a line ending alone. */
const BREAK = /(?:\x1b\[[\d;:]*m){1,99}(?:\r?\n)?|\r?\n/g;
/** How many transitions a wrapping caches. Programs tend to nest the same few styles repeatedly. */
const MAX_STEPS = 64;
const NOTHING: Readonly<SgrState> = emptyState();

/** The SGR state at some position in the text. */
interface Position {
  /** What the text's own sequences have turned on. */
  readonly inner: Readonly<SgrState>;
  /** What the terminal shows: `inner` applied on top of the outer style. */
  readonly shown: Readonly<SgrState>;
  /** The sequences that close the string if it ends here. */
  readonly close: string;
  /** Cached transitions from this state, keyed by the match of `BREAK`. */
  readonly steps: Map<string, Step>;
}

interface Step {
  /** The text that replaces the match of `BREAK`. */
  readonly replacement: string;
  readonly to: Position;
}

export class Wrapping {
  readonly open: string;
  readonly close: string;
  readonly #outer: Readonly<SgrState>;
  readonly #dialect: Dialect;
  readonly #start: Position;
  #cachedSteps = 0;

  constructor(outer: Readonly<SgrState>, dialect: Dialect) {
    this.#outer = outer;
    this.#dialect = dialect;
    this.open = this.#change(emptyState(), outer);
    this.#start = this.#position(NOTHING, outer);
    this.close = this.#start.close;
  }

  /**
   * Wraps the text in this style, which is reapplied wherever an inner one ends. All styles are off at line endings.
   */
  around(text: string): string {
    let wrapped = this.open;
    let position = this.#start;
    let done = 0;
    BREAK.lastIndex = 0;
    for (let match = BREAK.exec(text); match; match = BREAK.exec(text)) {
      const isLast = BREAK.lastIndex === text.length && text.endsWith('m');
      const key = isLast ? `${match[0]}.` : match[0];
      const { replacement, to } = position.steps.get(key) ?? this.#step(position, match[0], isLast);
      wrapped += text.slice(done, match.index) + replacement;
      done = BREAK.lastIndex;
      position = to;
    }
    return wrapped + text.slice(done) + position.close;
  }

  /** `isLast` means that no text follows, so the outer style need not be reapplied. */
  #step(from: Position, match: string, isLast: boolean): Step {
    // Concatenation makes a copy for the cache. In V8, the match itself would keep the whole text in memory.
    const found = `${match}.`.slice(0, -1);
    const [inner, shown] = [[...from.inner], [...from.shown]];
    const sequences = found.trimEnd();
    const lineEnd = found.slice(sequences.length);
    for (const parameters of sequences === '' ? [] : sequences.slice(2, -1).split('m\x1b[')) {
      applySgr(inner, parameters);
      applySgr(shown, parameters, this.#dialect.endable);
    }
    // Styles end before a newline: pagers draw each line separately, and a background would fill a newly scrolled line.
    let replacement = lineEnd ? sequences + this.#change(shown, NOTHING) + lineEnd : sequences;
    if (!isLast) replacement += this.#change(shown, this.#overlay(inner));

    const isAsAtStart = !isLast && inner.every((parameters) => parameters === undefined);
    const step = { replacement, to: isAsAtStart ? this.#start : this.#position(inner, shown) };
    if (this.#cachedSteps++ < MAX_STEPS) from.steps.set(isLast ? `${found}.` : found, step);
    return step;
  }

  #position(inner: Readonly<SgrState>, shown: Readonly<SgrState>): Position {
    return { inner, shown, close: this.#change([...shown], NOTHING), steps: new Map() };
  }

  #overlay(inner: Readonly<SgrState>): SgrState {
    const both = inner.map((parameters, aspect) => parameters ?? this.#outer[aspect]);
    const isMixed = (inner[Aspect.Foreground] === undefined) !== (inner[Aspect.Background] === undefined);
    // The default colours are unknown, but terminals with this few colours are usually white on black.
    const background = basicColor(both, Aspect.Background, 0);
    const sets = (aspect: number): boolean => this.#outer[aspect] !== undefined && inner[aspect] === undefined;
    if (
      this.#dialect.hasFewColors &&
      isMixed &&
      (sets(Aspect.Foreground) || sets(Aspect.Background)) &&
      basicColor(both, Aspect.Foreground, 7) === background
    )
      both[Aspect.Foreground] = DARK_COLORS.includes(background) ? '37' : '30';
    return both;
  }

  /** Returns the sequences that change `shown` to `wanted`, one for each aspect, and updates `shown` to match. */
  #change(shown: SgrState, wanted: Readonly<SgrState>): string {
    const { endable, reset } = this.#dialect;
    let sequences = '';
    const send = (parameters: string): void => {
      sequences += `\x1b[${parameters}m`;
      applySgr(shown, parameters, endable);
    };
    const mustEnd = (aspect: number): boolean =>
      shown[aspect] !== undefined && (wanted[aspect] === undefined || (isOff(wanted, aspect) && !isOff(shown, aspect)));
    if (ENDS.some((_, aspect) => mustEnd(aspect) && !(endable & (1 << aspect)))) {
      sequences = reset;
      shown.fill(undefined);
    }
    for (let aspect = ENDS.length - 1; aspect >= 0; aspect--)
      if (shown[aspect] !== undefined && wanted[aspect] === undefined) send(`${ENDS[aspect]}`);
    // Aspects that are forced off go first, because the code that ends bold also ends dim.
    for (const off of [true, false])
      for (let aspect = 0; aspect < ENDS.length; aspect++)
        if (wanted[aspect] !== undefined && wanted[aspect] !== shown[aspect] && isOff(wanted, aspect) === off)
          send(wanted[aspect]!);
    return sequences;
  }
}

/** The basic colours on which white is easier to read than black. */
const DARK_COLORS = [0, 1, 4, 5, 8, 9, 12];

/**
 * Returns the palette index of a colour, or `standard` for the default. Any other colour gives NaN, which equals
 * nothing.
 */
function basicColor(state: Readonly<SgrState>, aspect: number, standard: number): number {
  if (state[aspect] === undefined || isOff(state, aspect)) return standard;
  const [, index] = /^[34]8[;:]5[;:](\d+)$/.exec(state[aspect]) ?? [];
  const code = Number(state[aspect]);
  return index ? Number(index) : (code % 10) + (code >= 90 ? 8 : 0);
}
