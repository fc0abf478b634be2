import { wrongType } from '../base/arguments.js';
import { snapshot, TERMINAL_VARIABLES } from '../base/environment.js';
import { TerminfoError } from '../base/errors.js';
import { BUILT_IN } from '../terminfo/database/builtin/built-in.js';
import { Entry } from '../terminfo/entry/entry.js';
import { nameProblem, requireName } from '../terminfo/entry/terminal-name.js';
import { copyOptions, isPlain, type TerminalOptions } from './options.js';
import type { Setup } from './setup.js';

/** Searches for an entry, and throws if there is none. */
type Find = (name: string, fallback: TerminalOptions['fallback']) => Entry;

/** Finds the entry, and copies the options and the environment. `wanted` is `''` if TERM is not set. */
export function setupFor(
  wanted: string | Entry,
  find: Find,
  { stream, isClient, env }: Pick<Setup, 'stream' | 'isClient' | 'env'>,
  given: TerminalOptions,
): Setup {
  const options = copyOptions(given);
  const plain = isPlain(stream, options);
  const [name, entry] = findEntry(wanted, find, plain, isClient, options);
  const ttyName = typeof wanted === 'string' && nameProblem(wanted) ? '' : wanted;
  const onTty =
    plain && options.color === 'always'
      ? setupFor(ttyName, find, { stream, isClient, env }, { ...options, pipe: 'escapes', fallback: true })
      : undefined;
  const variables = snapshot(env, TERMINAL_VARIABLES);
  return { name, entry, entryIsGiven: entry === wanted, stream, isClient, plain, onTty, env: variables, options };
}

function findEntry(
  wanted: string | Entry,
  find: Find,
  plain: boolean,
  isClient: boolean,
  options: TerminalOptions,
): [name: string, entry: Entry] {
  const { fallback } = options;
  if (typeof wanted !== 'string' && !(wanted instanceof Entry))
    throw wrongType('nameOrEntry', 'a name or an Entry', wanted);
  if (plain) return ['dumb', BUILT_IN.find('dumb') as Entry];
  if (wanted instanceof Entry) return [wanted.names[0]!, wanted];
  if (wanted !== '') requireName(wanted);
  else if (!fallback)
    throw new TerminfoError(
      'NO_TERM',
      `${isClient ? 'the client has no TERM:' : 'TERM is not set: set it,'} name a terminal, or pass a fallback`,
    );
  const entry = find(wanted, fallback);
  return [wanted || entry.names[0]!, entry];
}
