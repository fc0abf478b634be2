import type { CapabilityTable } from '../capability/table.js';
import type { Output } from '../output/output.js';
import { Stale } from '../output/screen.js';
import type { AttributeCapabilities } from './attribute-capabilities.js';
import type { ColorCapabilities } from './color-capabilities.js';
import { Fitting } from './fitting.js';
import { type JoinedSequence, joinedSequenceFor } from './joined-sequence.js';
import { KnownChanges } from './known-changes.js';
import { NO_ID, PLAIN, Rendition } from './rendition.js';
import { SeparateStrings } from './separate-strings.js';
import { readStyle, type Style } from './style.js';

/**
 * Turns styles into bytes: `readStyle` makes a `Rendition`, `Fitting` brings it down to what the terminal has, and
 * `JoinedSequence` or else `SeparateStrings` appends what differs from the last one.
 */
export class Pen {
  /** The rendition that it set last. */
  last: Rendition = PLAIN;
  readonly #output: Output;
  readonly #fitting: Fitting;
  readonly #joined: JoinedSequence | undefined;
  readonly #separate: () => SeparateStrings;
  /** Each style is read into the one of these two that is not `last`, so that none allocates. */
  readonly #one = new Rendition();
  readonly #other = new Rendition();
  #lastId = NO_ID;
  /** The last rendition is all plain SGR, so that its parts can be ended one by one. */
  #isJoined = false;

  constructor(
    capabilities: CapabilityTable,
    attributes: AttributeCapabilities,
    colors: ColorCapabilities,
    output: Output,
  ) {
    let separate: SeparateStrings | undefined;
    this.#output = output;
    this.#fitting = new Fitting(capabilities, attributes, colors);
    this.#joined = joinedSequenceFor(capabilities, attributes, colors, output);
    this.#separate = () => (separate ??= new SeparateStrings(capabilities, attributes, colors));
  }

  setStyle(style: Style): void {
    const to = this.last === this.#one ? this.#other : this.#one;
    readStyle(style, to);
    this.#fitting.fit(to);
    this.set(to);
  }

  /** Checks and fits a style now. The function sets it, and commits. */
  styler(style: Style): () => void {
    const to = new Rendition();
    readStyle(style, to);
    this.#fitting.fit(to);
    to.id = ++this.#lastId;
    const output = this.#output;
    const changes = new KnownChanges();
    return () => {
      const from = this.#holds(Stale.Rendition | Stale.AlternateSetOff) ? this.last.id : NO_ID;
      if (changes.repeat(from, output.buffer)) this.last = to;
      else this.#setAndKeep(to, from, changes);
      output.commit();
    };
  }

  /** Calls `write` in a style, and then sets the one before again: the plain one, if that is not known. */
  within(style: Style, write: () => void): void {
    const { pen, stale } = this.#output.screen;
    let before = pen && !(stale & Stale.LastStyle) ? (pen.last as Rendition) : PLAIN;
    if (pen !== this) {
      before = new Rendition().copy(before);
      this.#fitting.fit(before);
    }
    this.setStyle(style);
    write();
    this.set(before);
  }

  /** Appends the change to a fitted rendition. It becomes `last` itself, so the caller must not alter it meanwhile. */
  set(to: Rendition): void {
    const { last } = this;
    const holds = this.#holds(Stale.Rendition);
    if (!(holds && (last.equals(to) || (this.#isJoined && this.#joined!.change(last, to))))) this.#setAnyhow(to, holds);
    this.last = to;
  }

  /** A function that sets the style as it is now. Undefined once something else may have changed it. */
  save(): (() => void) | undefined {
    if (!this.#holds(Stale.LastStyle)) return undefined;
    const saved = new Rendition().copy(this.last);
    return () => this.set(saved);
  }

  /** Takes the style off until `restore`, if it is known to have attributes, and tells whether it did. */
  lift(orBackground: boolean): boolean {
    const { last } = this;
    if (!this.#holds(Stale.LastStyle) || (last.attributes === 0 && !(orBackground && last.background >= 0)))
      return false;
    this.set(PLAIN);
    this.last = last;
    return true;
  }

  /** Sends the last style again, after `lift`, or after something else has ended it. */
  restore(): void {
    if (this.#output.screen.pen !== this) return;
    const { last } = this;
    this.last = PLAIN;
    this.set(last);
  }

  /** `set`, which also keeps the bytes for the next time. Only plain SGR is kept: other strings may need padding. */
  #setAndKeep(to: Rendition, from: number, changes: KnownChanges): void {
    const { buffer } = this.#output;
    const start = buffer.length;
    const keeps = from !== NO_ID && this.#isJoined;
    this.set(to);
    if (keeps && this.#isJoined) changes.keep(from, buffer, start);
  }

  /** Whether this pen set the terminal's last style, and none of these facts has gone stale since. */
  #holds(facts: number): boolean {
    const { screen } = this.#output;
    return (screen.stale & facts) === 0 && screen.pen === this;
  }

  /** By a reset where that can be one sequence, and else by the entry's own strings. */
  #setAnyhow(to: Rendition, holds: boolean): void {
    this.#isJoined = this.#joined?.reset(to) === true;
    if (!this.#isJoined) this.#separate().change(holds ? this.last : undefined, to);
    this.#output.screen.stale &= ~(Stale.Rendition | Stale.LastStyle);
    this.#output.screen.pen = this;
  }
}
