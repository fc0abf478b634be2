import { it } from 'vitest';
import { Session } from '../support/pty.js';

const SCRIPT = `const term = (await import('tinfo')).terminalFor(process.stderr), { readInput } = await import('tinfo/input');
  setImmediate(() => term.text('ready\\n'));
  for await (const { name } of readInput(term)) { console.log(name); break; }`;

// The kernel itself discards the signal if the shell leads its session, so each shell runs below another.
it.runIf(process.platform === 'linux').each(['bash --norc -i', 'dash -i'])(
  'Ctrl-Z does not stop a command substitution, which %s could not continue',
  async (shell) => {
    const session = new Session(`${shell}; true`, { env: { SCRIPT, PS1: 'prompt> ' } });
    await session.shows('prompt>');
    session.child.write('key=$($NODE --input-type=module -e "$SCRIPT"); echo "got <$key>"\r');
    await session.shows('ready');
    session.child.write('\x1a');
    await new Promise((resolve) => setTimeout(resolve, 300));
    session.child.write('k');
    await session.shows('got <k>');
    session.child.write('exit\r');
    await session.ended;
  },
);
