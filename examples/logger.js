// A logger: in colour on a terminal, and plain in a pipe or a file. Try it with NO_COLOR=1 and FORCE_COLOR=1.
import { terminalFor } from 'tinfo';

const term = terminalFor();

const LEVELS = {
  info: term.textStyler({ foreground: 'green' }),
  warn: term.textStyler({ foreground: '#ffaf00' }),
  error: term.textStyler({ foreground: 'red', bold: true }),
};
const [faint, strong] = [term.textStyler({ dim: true }), term.textStyler({ bold: true })];

function log(level, message) {
  const time = faint(new Date().toISOString().slice(11, 19));
  // With an empty style, styleText keeps the message's own styles and makes other control characters visible.
  console.log(time, LEVELS[level](level.padEnd(5)), term.styleText({}, message));
}

log('info', `listening on port ${strong(8080)}`);
log('warn', term.styleText({ italic: true }, `the cache is ${strong('91%')} full`));
log('error', process.argv[2] ?? 'the database has gone away');
