import { characterAt, describeCharacter, skipBlanks } from './characters.js';
import { fieldAtStart, mistakeInRun } from './likely-mistakes.js';
import { requireWithin } from './limits.js';
import { type Extent, lineEnd } from './split.js';

/** `name`, `name#1`, `name=text` or `name@`. A name that starts with a dot is commented out. */
export interface Field {
  readonly name: string;
  readonly value: true | number | string | null;
}

const NAME = { terminfo: /\.*\w+/y, termcap: /\.*[\w@%&*!#][\w;]*/y };
const UP_TO_SEPARATOR = { terminfo: /[^,\n]{0,200}/y, termcap: /[^:\n]{0,200}/y };
const MAX_KNOWN = 100_000;
const DIGITS = /\w*/y;
/** A run of literal bytes, with no escape or separator. */
const PLAIN = { terminfo: /[^,\\^\n]*/y, termcap: /[^:\\^\n]*/y };
const OCTAL = /[0-7]\d{0,2}/y;
const MAX_NUMBER = 0x7fffffff;

const ESCAPES: Partial<Record<string, string>> = {
  E: '\x1b',
  e: '\x1b',
  a: '\x07',
  b: '\b',
  f: '\f',
  l: '\n',
  n: '\n',
  r: '\r',
  s: ' ',
  t: '\t',
};

/** Reads the fields of one entry, in either syntax. After an error, scanning continues with the next field. */
export class FieldScanner {
  /** Where the latest field starts. */
  offset = 0;
  readonly #known: Map<string, Field>;
  readonly #extent: Extent;
  readonly #text: string;
  readonly #termcap: boolean;
  readonly #onlyBsd: boolean;
  readonly #separator: string;
  #at: number;
  /** Whether this line has had a separator yet. Invalid text before the first one is an error, not a tolerated typo. */
  #afterSeparator = false;

  /** `known` caches valid fields by their text, since most fields occur many times in a database. */
  constructor(extent: Extent, known: Map<string, Field>, strict = false) {
    this.#onlyBsd = strict && extent.syntax === 'termcap';
    this.#known = known;
    this.#extent = extent;
    this.#text = extent.file.text;
    this.#termcap = extent.syntax === 'termcap';
    this.#separator = this.#termcap ? ':' : ',';
    this.#at = extent.fieldsStart;
  }

  next(): Field | undefined {
    while (!this.#extent.file.tooManyErrors && this.#skipToField()) {
      const field = this.#cachedField();
      if (field) return field;
    }
    return undefined;
  }

  #skipField(): undefined {
    const { end } = this.#extent;
    while (this.#at < end && this.#text[this.#at] !== this.#separator && this.#text[this.#at] !== '\n') this.#at++;
  }

  #cachedField(): Field | undefined {
    const { file } = this.#extent;
    this.offset = this.#at;
    const text = this.#take(UP_TO_SEPARATOR[this.#extent.syntax]);
    const end = this.#text[this.#at] === this.#separator ? this.#at : -1;
    const known = end >= 0 && this.#known.get(text);
    if (known) return known;
    const { problemCount } = file;
    this.#at = this.offset;
    const field = this.#field();
    const valid = field && this.#at === end && file.problemCount === problemCount;
    if (valid && this.#known.size < MAX_KNOWN) this.#known.set(text, field);
    return field;
  }

  #skipToField(): boolean {
    const text = this.#text;
    for (const { end } = this.#extent; this.#at < end; this.#at++) {
      const next = text[this.#at];
      if (next === '\n' || next === this.#separator) this.#afterSeparator = next !== '\n';
      if (next === '\n' || next === '\t' || next === ' ' || next === this.#separator || next === '\f') continue;
      const blanksEnd = next! > '~' || next === '\v' ? skipBlanks(text, this.#at) : 0;
      if (blanksEnd > this.#at) {
        this.#at = blanksEnd - 1;
        continue;
      }
      if (next === '\\' && (text[this.#at + 1] ?? '\n') === '\n') continue;
      // Some termcap names start with `#`, so there a comment has to start its line.
      if (next !== '#' || (this.#termcap && text[this.#at - 1] !== '\n')) return true;
      this.#at = lineEnd(text, this.#at);
    }
    return false;
  }

  #field(): Field | undefined {
    const { file, syntax } = this.#extent;
    const offset = this.#at;
    if (this.#text[offset] === '\\' && this.#skipsBackslash() && this.#atTypo()) {
      file.warn(this.#at++, 'a stray backslash is ignored');
      return undefined;
    }
    const name = this.#take(NAME[syntax]);
    const mark = this.#text[this.#at];
    let value: Field['value'] | undefined = true;
    if (name !== '' && (mark === '=' || mark === '#' || mark === '@')) {
      this.#at++;
      value = mark === '=' ? this.#string(name) : mark === '#' ? this.#number(name) : null;
    }
    if (value === undefined) return this.#skipField();

    const next = this.#text[this.#at] ?? '\n';
    if (name !== '' && next === this.#separator) return { name, value };
    const blanksEnd = skipBlanks(this.#text, this.#at);
    if (name !== '' && next > '~' && this.#text[blanksEnd] === this.#separator) return { name, value };
    if (name !== '' && this.#lacksOnlySeparator(name, value)) {
      if (!this.#termcap) file.warn(this.#at, `missing comma after ${name}`);
      return { name, value };
    }
    if (this.#text[offset] === '.') return this.#skipField();
    const unexpected = `unexpected ${describeCharacter(characterAt(this.#text, this.#at))}${name && ` after ${name}`}`;
    if (typeof value === 'number' || !this.#atTypo()) {
      file.error(this.#at, unexpected);
      return this.#skipField();
    }
    file.warn(this.#at, value === null ? `${unexpected}@` : `${unexpected}; the field is left out`);
    if (name === '') return this.#skipField();
    // tic starts a new field right after the character.
    this.#at++;
    return value === null ? { name, value } : undefined;
  }

  /**
   * tic skips one backslash before a field. For the first field of a line, that is the backslash that ends the previous
   * line.
   */
  #skipsBackslash(): boolean {
    const before = this.#text.slice(Math.max(this.#at - 80, 0), this.#at);
    return this.#text[this.#at + 1] !== '\\' && !/\n[ \t]*:$/.test(before);
  }

  /** Whether a field is complete, although a blank or a backslash follows it instead of a separator. */
  #lacksOnlySeparator(name: string, value: Field['value']): boolean {
    const next = this.#text[this.#at] ?? '\n';
    if (next !== '\\') return /[ \t-\r]/.test(next);
    if (!this.#termcap || value !== true) return true;
    return (this.#text[this.#at + 1] ?? '\n') === '\n' && fieldAtStart(name, 'termcap') === 'known';
  }

  /**
   * Whether the text here is a tolerated typo. Vendors' termcap files have stray ASCII punctuation. Other characters,
   * text in the margin and HTML tags come from pasting, and are errors.
   */
  #atTypo(): boolean {
    const ahead = this.#text.slice(this.#at, this.#at + 16);
    return this.#termcap && this.#afterSeparator && /^(?!<\/?[a-z]+[ />])[!-~]/i.test(ahead);
  }

  #number(name: string): number | undefined {
    const { file } = this.#extent;
    const offset = this.#at;
    const value = parseNumber(this.#take(DIGITS));
    if (value === undefined) {
      const found = this.#text[this.#at]! > '~' ? `, not ${describeCharacter(characterAt(this.#text, this.#at))}` : '';
      if (!name.startsWith('.')) file.error(offset, `${name} needs a decimal, octal or hexadecimal number${found}`);
    } else if (value > MAX_NUMBER) file.warn(offset, `${name} is reduced to ${MAX_NUMBER}`);
    return value && Math.min(value, MAX_NUMBER);
  }

  #string(name: string): string {
    const text = this.#text;
    const { file, syntax, end } = this.#extent;
    const warnOf = (offset: number, mistake: string | undefined): void => {
      if (mistake && !name.startsWith('.')) file.warn(offset, `${name} ${mistake}`);
    };
    if (text.startsWith('\\\\E[', this.#at)) warnOf(this.#at, 'starts with a doubled backslash, not an escape');
    const pieces: string[] = [];
    let indent: number | undefined;
    for (let size = 0, last = ''; ; ) {
      const run = this.#take(PLAIN[syntax]);
      size += run.length;
      requireWithin(file.name, 'bytes in one string', size);
      if (run !== '') {
        pieces.push(run);
        last = run.at(-1)!;
        const start = this.#at - run.length;
        // If an escape split a multibyte character, there has already been a warning for it.
        if (!file.tooManyWarnings && text[start - 1]! < '\x80') warnOf(start, mistakeInRun(run, syntax));
      }
      const next = text[this.#at];
      if (this.#at >= end || next === this.#separator || (next === '\n' && this.#termcap)) return pieces.join('');
      if (next === '\n' || (next === '\\' && text[this.#at + 1] === '\n')) {
        const lineBreak = this.#at;
        indent ??= this.#indentAt(this.offset);
        this.#skipLineBreak();
        warnOf(lineBreak, this.#runOnWarning(indent, last));
        continue;
      }
      this.#at++;
      if (next === '^' && last !== '%' && text[this.#at]! > '\x7f')
        warnOf(this.#at, `contains ${describeCharacter(characterAt(text, this.#at))} after "^"`);
      // `%^` is exclusive or.
      pieces.push(next === '\\' ? this.#escape() : last === '%' ? '^' : this.#control());
      size++;
      last = text[this.#at - 1]!;
    }
  }

  /**
   * Returns a warning if a string seems to include the next line's capability by mistake. A string that was wrapped on
   * purpose continues with a deeper indentation than its first line.
   */
  #runOnWarning(indent: number, last: string): string | undefined {
    const line = this.#text.slice(this.#at, Math.min(lineEnd(this.#text, this.#at), this.#extent.end));
    const field = fieldAtStart(line, this.#extent.syntax);
    const wrapped = field === 'shape' && (last === '%' || this.#indentAt(this.#at) > indent);
    if (!field || (wrapped && !/^\w+(?:=\\E|#\d+,)/.test(line))) return undefined;
    return `runs on into ${/\w+/.exec(line)![0]} from the next line; missing ${this.#termcap ? 'colon' : 'comma'}?`;
  }

  /** The column where the text of a line starts. */
  #indentAt(offset: number): number {
    let column = 0;
    for (let at = this.#text.lastIndexOf('\n', offset) + 1; ; at++) {
      if (this.#text[at] === '\t') column += 8 - (column % 8);
      else if (this.#text[at] === ' ') column++;
      else return column;
    }
  }

  /** A string continues after the indentation of the next line that is not a comment. */
  #skipLineBreak(): void {
    const { end } = this.#extent;
    do this.#at = lineEnd(this.#text, this.#at) + 1;
    while (this.#at < end && this.#text[this.#at] === '#');
    while (this.#text[this.#at] === ' ' || this.#text[this.#at] === '\t') this.#at++;
    this.#at = Math.min(this.#at, end);
  }

  #control(): string {
    const letter = this.#text[this.#at] ?? '\n';
    if (letter === '\n') return '^';
    this.#at++;
    if (letter === '?' && !this.#termcap) return '\x7f';
    return storedByte(letter.charCodeAt(0) & 0x1f);
  }

  #escape(): string {
    const digits = this.#take(OCTAL);
    if (digits !== '') return storedByte([...digits].reduce((sum, digit) => 8 * sum + Number(digit), 0) & 0xff);
    const letter = this.#text[this.#at++] ?? '';
    const known = this.#onlyBsd && 'aels'.includes(letter) ? undefined : ESCAPES[letter];
    const { file } = this.#extent;
    if (!known && !'\\^,:|'.includes(letter))
      file.warn(
        this.#at - 2,
        file.tooManyWarnings ? '' : `unknown escape before ${describeCharacter(characterAt(this.#text, this.#at - 1))}`,
      );
    return known ?? letter;
  }

  #take(pattern: RegExp): string {
    const start = this.#at;
    pattern.lastIndex = start;
    if (!pattern.test(this.#text)) return '';
    this.#at = pattern.lastIndex;
    return this.#text.slice(start, this.#at);
  }
}

/** Parses a decimal, octal or hexadecimal integer in C's syntax. */
export function parseNumber(digits: string): number | undefined {
  if (/^0[0-7]*$/.test(digits)) return Number.parseInt(digits, 8);
  return /^(?:[1-9]\d*|0x[\da-f]+)$/i.test(digits) ? Number(digits) : undefined;
}

/** A NUL would end the stored string, so 0x80 stands for it. */
function storedByte(byte: number): string {
  return String.fromCharCode(byte || 0x80);
}
