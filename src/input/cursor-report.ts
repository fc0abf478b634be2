// Reads the cursor's position from a report in the form that an entry's `u6` describes, in the manner of scanf(3).
import type { Question } from './answers.js';

/** A place on the screen. */
export interface Position {
  /** The row, counting from 0. */
  row: number;
  /** The column, counting from 0. */
  column: number;
}

/** @internal */
export interface CursorReport {
  readonly question: Question;
  read(answer: string): Position;
}

const PART = /%d|%c(?:%'(.)'%-)?|%p[12]|%i|./gs;
/** The `u6` of `xterm-8bit` has a bracket after its CSI, which the terminal does not send. */
const CSI = /^(?:\x1b\[|\x9b\[?)/;
/** Terminals that report a position as two characters count from the space. */
const FIRST_CHARACTER = ' ';

/** Returns undefined unless the format has two numbers. @internal */
export function cursorReportOf(format: string, isEcma48: boolean): CursorReport | undefined {
  const readers: ((text: string) => number)[] = [];
  const origin = format.includes('%i') ? 1 : 0;
  const body = format.replace(CSI, '').replace(PART, (part, first: string = FIRST_CHARACTER) => {
    if (part.length === 1) return `\\x${part.charCodeAt(0).toString(16).padStart(2, '0')}`;
    if (part === '%d') readers.push((digits) => Number(digits) - origin);
    else if (part.startsWith('%c')) readers.push((character) => character.charCodeAt(0) - first.charCodeAt(0));
    else return '';
    return part === '%d' ? '(\\d{1,9})' : '([ -\\xff])';
  });
  if (readers.length !== 2) return undefined;
  const isFreeForm = !isEcma48 || !CSI.test(format);
  const source = (CSI.test(format) ? '(?:\\x1b\\[|\\xc2?\\x9b)' : '') + body;
  const answer = new RegExp(isFreeForm ? source : `^${source}$`);
  // HP's terminals mark each number with a letter, and send the column first.
  const isColumnFirst = /^[^%]*(?:%i)?(?:%p2|%dc)/.test(format);
  return {
    question: { answer, last: answer, isFreeForm },
    read(report) {
      const [first, second] = readers.map((read, index) => Math.max(read(answer.exec(report)![index + 1]!), 0));
      return isColumnFirst ? { row: second!, column: first! } : { row: first!, column: second! };
    },
  };
}
