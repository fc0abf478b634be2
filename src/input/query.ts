// Asks a terminal questions, as a client of its reader.
import { hasEnded } from '../base/readable.js';
import type { Question } from './answers.js';
import type { Client } from './client.js';
import type { Reader } from './reader.js';

/** Calls `send`, and resolves to the tokens of the answer. Resolves to undefined if none comes within `timeout`. */
export type Ask = (question: Question, timeout: number, send: () => Promise<void>) => Promise<string[] | undefined>;

/** Every terminal answers this query, and answers arrive in order, so its answer shows that the others have come. */
export const PRIMARY_ATTRIBUTES = { query: '\x1b[c', answer: /^\x1b\[\?[\d;]*c$/ };

/** Calls `run` while the input is read in raw mode. Resolves to undefined if the answers would not reach this process. */
export function whileAsking<Result>(
  reader: Reader,
  client: Client,
  timeout: number,
  run: (ask: Ask) => Promise<Result | undefined>,
): Promise<Result | undefined> {
  const { host } = reader;
  // A loop has the input already, and so does not have to wait for another process.
  const isRead = !host || reader.hasLoops || reader.isOpenedOnDemand;
  const runNow = async (): Promise<Result | undefined> =>
    !reader.isOpenedOnDemand && hasEnded(reader.input) ? undefined : askNow(reader, client, run);
  return isRead ? runNow() : host.whileSoleReader(reader.input, timeout, runNow);
}

/** Like `whileAsking`, but attaches the client before it returns. */
export async function askNow<Result>(
  reader: Reader,
  client: Client,
  run: (ask: Ask) => Promise<Result>,
): Promise<Result> {
  const { count } = reader.signals;
  reader.attach(client);
  try {
    return await run(async (question, timeout, send) => {
      if (!reader.canAsk || reader.signals.count !== count) return undefined;
      const answer = reader.answers.expect(question, timeout, send);
      reader.update(true);
      return answer;
    });
  } finally {
    await reader.detach(client);
  }
}
