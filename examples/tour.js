// Prints what setupterm finds out about the terminal. Try it with other values of TERM, and through a pipe.
import { setupterm, TerminfoError } from 'tinfo';

let term;
try {
  // With no TERM, or an unknown one, `fallback` selects the nearest entry instead of throwing.
  term = setupterm({ fallback: true });
} catch (error) {
  // An invalid TERM, such as a path, still throws.
  if (!(error instanceof TerminfoError)) throw error;
  console.error(`${error.message}\nShowing "dumb" instead.\n`);
  term = setupterm('dumb');
}
const { kind, path, fallbackFrom } = term.entry.origin;

const label = (text) => term.text(`  ${text.padEnd(12)}`);

term.batch(() => {
  term.put('bold').text(term.entry.names[0]).put('sgr0').text(`: ${term.entry.description}\n\n`);
  label('found in').text(path ?? (kind === 'builtin' ? 'the built-in entries' : 'the environment'));
  if (fallbackFrom !== undefined) term.text(fallbackFrom ? `, in place of ${fallbackFrom}` : ', as TERM is not set');
  term.text('\n');
  label('size').text(`${term.columns} columns, ${term.lines} lines\n`);
  label('line speed').text(term.baudRate ? `${term.baudRate} baud\n` : 'none\n');

  label('attributes');
  for (const [capability, name] of Object.entries({
    bold: 'bold',
    dim: 'dim',
    sitm: 'italic',
    smul: 'underline',
    rev: 'reverse',
  })) {
    if (term.has(capability)) term.put(capability).text(name).put('sgr0').text(' ');
  }
  term.text('\n');

  label('colours').text(`${term.number('colors') ?? 'none'} `);
  if (term.has('setaf')) {
    for (const [index, name] of ['red', 'green', 'yellow', 'blue', 'magenta', 'cyan'].entries()) {
      term.put('setaf', index + 1).text(`${name} `);
    }
  }
  term.put('op').text('\n\n');

  // text() makes control characters visible, so it can show the sequences themselves.
  for (const [capability, ...parameters] of [['clear'], ['cup', 5, 10], ['setaf', 2]]) {
    const call = `${capability}(${parameters.join(', ')})`;
    label(call).text(term.has(capability) ? `${term.expand(capability, ...parameters)}\n` : 'absent\n');
  }
});
