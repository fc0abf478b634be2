import { loadEntry, restartterm, setupterm, type Terminal, tgetstr, tigetstr, tparm } from 'tinfo';
import { createDecoder, type InputEvent, readInput } from 'tinfo/input';

declare module 'tinfo' {
  interface StringCapabilities {
    Mine: [level: number, label: string];
  }
}

const term: Terminal = setupterm(undefined, { stream: process.stderr });
setupterm(null, 1) satisfies Terminal;
setupterm('vt100', 3, null);
setupterm(null, { stream: process.stderr });
restartterm(null, 2, { value: 0 });
tgetstr('cm', new Uint8Array(1024)) satisfies string | null;
term.put('clear').put('cup', 5, 10).put('cursor_address', 5, 10).put('Smulx', 3).put('Ms', 'c', 'aGk=');
term.put('Mine', 1, 'one').put('sgr', true, false, 0, 0, 0, 1, 0, 0, 0);
term.writer('cup')(1, 2);
term.has(process.argv[2]);
term.has('cup') satisfies boolean;
term.number('cols') satisfies number | undefined;
tparm('%p1%d', 1) satisfies string;
tparm(tigetstr('cup'), 1, 2) satisfies string | null;
loadEntry('xterm').with({ cols: 132, am: false, bel: null, RGB: true, Other: 'x', names: ['mine'] });
createDecoder(term).push(Buffer.from('a')) satisfies InputEvent[];
createDecoder(loadEntry('xterm')).flush() satisfies InputEvent[];
for await (const event of readInput(term, { input: process.stdin, signal: AbortSignal.timeout(1) })) {
  if (event.type === 'key') event.name satisfies string;
  if (event.type === 'mouse') term.put('cup', event.row, event.column);
  // @ts-expect-error only a key has a name
  event.name;
}

// @ts-expect-error a name is no entry
createDecoder('xterm');
// @ts-expect-error a misspelt option
readInput(term, { escDelay: 1 });
// @ts-expect-error a parameter is missing
term.put('cup', 1);
// @ts-expect-error misspelt
term.put('cupp', 1, 2);
// @ts-expect-error misspelt
term.has('cupp');
// @ts-expect-error a misspelt option
setupterm({ fallBack: true });
// @ts-expect-error a misspelt option
setupterm('xterm', { fallBack: true });
// @ts-expect-error a descriptor needs a name or null before it
setupterm(1);
// @ts-expect-error takes none
term.put('clear', 1);
// @ts-expect-error not a string capability
term.put('cols');
// @ts-expect-error not a numeric capability
term.number('cup');
// @ts-expect-error text for a number
term.writer('setaf')('red');
// @ts-expect-error merged capabilities are checked too
term.expand('Mine', 'one', 1);
// @ts-expect-error cols is a number
loadEntry('xterm').with({ cols: '80' });

// The last overload is the one that `Parameters` sees.
export const setuptermArguments: Parameters<typeof setupterm> = ['xterm', { env: {} }];
