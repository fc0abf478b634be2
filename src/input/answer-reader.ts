// Separates a terminal's answers from typed keys in the same input. All strings here are byte strings.
import { matchAt } from '../base/byte-string.js';

/** Answers are untrusted input, so their total size is limited. */
const MAX_ANSWER_BYTES = 65_536;

/** A complete report: device attributes, DECRPM, or the flags of kitty's keyboard protocol. */
const REPORT = /\x1b\[(?:[?>][\d;]{0,256}c|\?\d{1,9}(?:;\d\$y|u))/y;
/** The start of a string answer: XTVERSION, DECRPSS, XTGETTCAP or OSC 11. No key sequence starts this way. */
const STRING_START = /\x1bP(?:>\||[01][$+]r)|\x1b\]11;/y;
/** ST or BEL. The next report also ends a string, because urxvt sends only the first byte of ST. */
const STRING_END = /\x1b\\|\x07|\x1b?(?=\x1b\[\?[\d;]{0,256}c)/g;
/** The most bytes of a `STRING_END` match that can lie in earlier chunks. */
const LONGEST_END = 262;
const [PASTE_START, PASTE_END] = ['\x1b[200~', '\x1b[201~'];
/** A prefix, at the end of the input, of one of the sequences above. */
const UNFINISHED = /\x1b(?:\[(?:[?>][\d;]{0,256}\$?|2|20|20[01])?|P[>01]?|P[01][$+]|\](?:11?)?)?$/y;

export class AnswerReader {
  /** More bytes have arrived than any terminal would send. */
  overflowed = false;
  readonly #onAnswer: (answer: string) => void;
  #pending = '';
  /** The length of the string answer in `#pending` that has been searched for a terminator without success. */
  #searched = 0;
  #inPaste = false;
  #answerBytes = 0;

  /** `onAnswer` receives string answers without their terminator. */
  constructor(onAnswer: (answer: string) => void) {
    this.#onAnswer = onAnswer;
  }

  get holdsBack(): boolean {
    return this.#pending !== '';
  }

  /** Returns the typed keys. Bytes that could still become an answer are buffered. */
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
        // Pasted text may look like an answer.
        if (text.startsWith(this.#inPaste ? PASTE_END : PASTE_START, at)) this.#inPaste = !this.#inPaste;
        keys += text[at++];
      }
    }
    this.#pending = text.slice(at);
    this.overflowed ||= this.#answerBytes + this.#pending.length > MAX_ANSWER_BYTES;
    return keys;
  }

  /** Stops waiting for more input. Returns the buffered bytes if they can be keys, such as a lone Escape. */
  release(): string {
    if (this.overflowed) this.dropAnswer();
    const keys = this.#holdsAnswer ? '' : this.#pending;
    this.#pending = this.#pending.slice(keys.length);
    return keys;
  }

  /** Discards an unterminated answer, so that later keys are not taken as part of it. */
  dropAnswer(): void {
    if (!this.#holdsAnswer) return;
    this.#pending = '';
    this.#searched = 0;
  }

  get #holdsAnswer(): boolean {
    return !this.#inPaste && (this.#searched > 0 || /^\x1b\[[?>]/.test(this.#pending));
  }

  /**
   * The index after the answer that starts at `at`. Returns `at` if none starts there, or undefined if it is
   * incomplete.
   */
  #readAnswer(text: string, at: number): number | undefined {
    const report = matchAt(REPORT, text, at);
    if (report) return this.#emit(report, at + report.length);
    if (!matchAt(STRING_START, text, at)) return at;
    STRING_END.lastIndex = at + Math.max(this.#searched - LONGEST_END, 1);
    const end = STRING_END.exec(text);
    this.#searched = end ? 0 : text.length - at;
    return end ? this.#emit(text.slice(at, end.index), end.index + end[0].length) : undefined;
  }

  #emit(answer: string, end: number): number {
    this.#answerBytes += answer.length;
    if (this.#answerBytes <= MAX_ANSWER_BYTES) this.#onAnswer(answer);
    return end;
  }
}
