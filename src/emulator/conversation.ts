// Sends a probe's queries in rounds, within one time limit.
import type { Question } from '../input/answers.js';
import { type Ask, PRIMARY_ATTRIBUTES } from '../input/query.js';

/** Device attributes, DECRPM and kitty's keyboard flags; then XTVERSION, DECRPSS, XTGETTCAP and OSC 11. */
const ANSWER = /^\x1b(?:\[(?:[?>][\d;]*c|\?\d+(?:;\d\$y|u))$|P(?:>\||[01][$+]r)|\]11;)/;
/** ST, BEL, or the first byte of ST, which is all that urxvt sends. */
const TERMINATOR = /(?:\x1b\\?|\x07)$/;
/** A round starts only if the time left is at least this many times the duration of the previous round. */
const TIME_MARGIN = 1.5;

/**
 * Resolves to the answers without their terminators, or to undefined if they cannot arrive in time. After `mayRepeat` as
 * the only answer, the round waits briefly for a second copy.
 */
export type Conversation = (questions: string, mayRepeat?: string) => Promise<string[] | undefined>;

export function conversationOf(ask: Ask, send: (bytes: string) => Promise<void>, timeout: number): Conversation {
  const deadline = performance.now() + timeout;
  let roundTrip = 0;
  return async (questions, mayRepeat) => {
    const start = performance.now();
    if (start + TIME_MARGIN * roundTrip > deadline) return undefined;
    const question: Question = { answer: ANSWER, last: PRIMARY_ATTRIBUTES.answer, mayRepeat };
    const answers = await ask(question, deadline - start, () => send(questions + PRIMARY_ATTRIBUTES.query));
    roundTrip = performance.now() - start;
    return answers?.map((answer) => answer.replace(TERMINATOR, ''));
  };
}
