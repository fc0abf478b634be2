// Parts a terminal's answers from the keys among them. All are byte strings.
import { matchAt } from '../base/byte-string.js';

/** Answers are a stranger's input, so no more than this is read as one or many. */
const MAX_ANSWER_BYTES = 65_536;

/** Device attributes, DECRPM, and the flags of kitty's keyboard protocol, whole. */
const REPORT = /\x1b\[(?:[?>][\d;]{0,256}c|\?\d{1,9}(?:;\d\$y|u))/y;
/** The starts of XTVERSION, DECRPSS, XTGETTCAP and OSC 11. No key begins so. */
const STRING_START = /\x1bP(?:>\||[01][$+]r)|\x1b\]11;/y;
/** ST or BEL. The next report ends a string that was cut short, as urxvt cuts its ST. */
const STRING_END = /\x1b\\|\x07|\x1b?(?=\x1b\[\?[\d;]{0,256}c)/g;
/** The most of a string's end that can lie before a chunk's. */
const LONGEST_END = 262;
const [PASTE_START, PASTE_END] = ['\x1b[200~', '\x1b[201~'];
/** What may yet become one of the above. */
const UNFINISHED = /\x1b(?:\[(?:[?>][\d;]{0,256}\$?|2|20|20[01])?|P[>01]?|P[01][$+]|\](?:11?)?)?$/y;

export class AnswerReader {
  /** More has come than any terminal would send. */
  overflowed = false;
  readonly #onAnswer: (answer: string) => void;
  #pending = '';
  /** How much of `#pending` is a string answer in which no end was found. */
  #searched = 0;
  #inPaste = false;
  #answered = 0;

  /** A string answer comes without its terminator. */
  constructor(onAnswer: (answer: string) => void) {
    this.#onAnswer = onAnswer;
  }

  get holdsBack(): boolean {
    return this.#pending !== '';
  }

  /** Returns the keys, as far as they can be told from answers yet. */
  read(chunk: string): string {
    const text = this.#pending + chunk;
    let keys = '';
    let at = 0;
    while (at < text.length) {
      const escapeAt = text.indexOf('\x1b', at);
      keys += text.slice(at, escapeAt < 0 ? undefined : escapeAt);
      at = escapeAt < 0 ? text.length : escapeAt;
      if (at === text.length || matchAt(UNFINISHED, text, at)) break;
      const end = this.#inPaste ? at : this.#readAnswer(text, at);
      if (end === undefined) break;
      if (end > at) at = end;
      else {
        // What is pasted may look like an answer.
        if (text.startsWith(this.#inPaste ? PASTE_END : PASTE_START, at)) this.#inPaste = !this.#inPaste;
        keys += text[at++];
      }
    }
    this.#pending = text.slice(at);
    this.overflowed ||= this.#answered + this.#pending.length > MAX_ANSWER_BYTES;
    return keys;
  }

  /** Gives up waiting, and returns what was held back if it may be keys, as a lone Escape is. */
  release(): string {
    if (this.overflowed) this.dropAnswer();
    const keys = this.#holdsAnswer ? '' : this.#pending;
    this.#pending = this.#pending.slice(keys.length);
    return keys;
  }

  /** Gives up an answer whose end has not come, so that it swallows no keys. */
  dropAnswer(): void {
    if (!this.#holdsAnswer) return;
    this.#pending = '';
    this.#searched = 0;
  }

  get #holdsAnswer(): boolean {
    return !this.#inPaste && (this.#searched > 0 || /^\x1b\[[?>]/.test(this.#pending));
  }

  /** The place after the answer that starts here: `at` if none does, and undefined if its end is still to come. */
  #readAnswer(text: string, at: number): number | undefined {
    const report = matchAt(REPORT, text, at);
    if (report) return this.#found(report, at + report.length);
    if (!matchAt(STRING_START, text, at)) return at;
    STRING_END.lastIndex = at + Math.max(this.#searched - LONGEST_END, 1);
    const end = STRING_END.exec(text);
    this.#searched = end ? 0 : text.length - at;
    return end ? this.#found(text.slice(at, end.index), end.index + end[0].length) : undefined;
  }

  #found(answer: string, end: number): number {
    this.#answered += answer.length;
    if (this.#answered <= MAX_ANSWER_BYTES) this.#onAnswer(answer);
    return end;
  }
}
