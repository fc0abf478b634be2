import { Effect } from '../screen/effects.js';
import type { Output } from '../screen/output/output.js';
import type { Capability } from './capability/capability.js';
import type { CapabilityTable } from './capability/table.js';
import type { TextWriter } from './text/text-writer.js';

/** For each letter of `acsc`: its ASCII fallback, followed by the Unicode characters that it can draw. */
const GLYPHS = {
  l: '+┌┏╔╭╒╓',
  k: '+┐┓╗╮╕╖',
  m: '+└┗╚╰╘╙',
  j: '+┘┛╝╯╛╜',
  t: '+├┣╠╞╟',
  u: '+┤┫╣╡╢',
  w: '+┬┳╦╤╥',
  v: '+┴┻╩╧╨',
  n: '+┼╋╬╪╫',
  q: '-─━═┄┅┈┉╌╍',
  x: '|│┃║┆┇┊┋╎╏',
  o: '~⎺',
  p: '-⎻',
  r: '-⎼',
  s: '_⎽',
  '+': '>→',
  ',': '<←',
  '-': '^↑',
  '.': 'v↓',
  0: '#█▮',
  a: ':▒▓',
  h: '#░',
  '`': '+◆',
  '~': 'o·',
  f: "'°",
  g: '#±',
  y: '<≤',
  z: '>≥',
  '{': '*π',
  '|': '!≠',
  '}': 'f£',
};

/** Marks a byte as belonging to the alternate character set. */
const ALTERNATE = 0x100;

/** Writes box-drawing characters to a terminal that does not read UTF-8. */
export class LineDrawing {
  /** Maps a character code to the byte that draws it. */
  readonly #glyphs = new Map<number, number>();
  readonly #output: Output;
  readonly #text: TextWriter;
  readonly #enacs: Capability;
  readonly #smacs: Capability;
  readonly #rmacs: Capability;

  constructor(capabilities: CapabilityTable, output: Output, text: TextWriter) {
    const { entry } = capabilities;
    // With `xmc`, switching the character set takes up a cell, so ASCII is used to keep columns aligned.
    const acsc = entry.number('xmc') ? '' : (entry.string('acsc') ?? '');
    const bytes = new Map(acsc.match(/../gs)?.map((pair) => [pair[0], ALTERNATE | pair.charCodeAt(1)]));
    for (const [letter, [ascii, ...served]] of Object.entries(GLYPHS)) {
      const asciiByte = (entry.flag('hz') && ascii === '~' ? '`' : ascii!).charCodeAt(0);
      for (const each of served) this.#glyphs.set(each.charCodeAt(0), bytes.get(letter) ?? asciiByte);
    }
    this.#output = output;
    this.#text = text;
    this.#enacs = capabilities.get('enacs');
    this.#smacs = capabilities.get('smacs');
    this.#rmacs = capabilities.get('rmacs');
  }

  write(text: string): void {
    let start = 0;
    for (let index = 0; index < text.length; ) {
      const glyph = this.#glyphAt(text, index);
      if (glyph === 0) {
        index++;
        continue;
      }
      if (start < index) this.#text.writeRange(text, start, index);
      if (glyph & ALTERNATE) index = this.#writeAlternate(text, index, glyph);
      else {
        this.#output.buffer.writeByte(glyph);
        index++;
      }
      start = index;
    }
    if (start < text.length) this.#text.writeRange(text, start, text.length);
  }

  /** Returns 0 for ordinary text, and for an index past the end. */
  #glyphAt(text: string, index: number): number {
    const unit = index < text.length ? text.charCodeAt(index) : 0;
    return unit < 0x80 ? 0 : (this.#glyphs.get(unit) ?? 0);
  }

  /** Writes a run of the alternate set's characters, and returns the index after it. */
  #writeAlternate(text: string, index: number, first: number): number {
    const output = this.#output;
    const { tracker } = output;
    const { styledBy, rendition } = tracker;
    if (tracker.hasHad(Effect.MayDisableAlternateSet)) this.#enacs.append();
    this.#smacs.append();
    for (let glyph = first; glyph & ALTERNATE; glyph = this.#glyphAt(text, ++index)) output.buffer.writeByte(glyph);
    this.#rmacs.append();
    tracker.madeGood(Effect.MayDisableAlternateSet | (this.#rmacs.present ? Effect.MayEnterAlternateSet : 0));
    // On some terminals `rmacs` ends the style too.
    if (!tracker.styledBy) styledBy?.setStyle(rendition);
    return index;
  }
}
