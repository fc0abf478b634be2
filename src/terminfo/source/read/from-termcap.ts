// Translates termcap's delays and `%` codes to terminfo's.
import { show } from '../../../base/arguments.js';
import { hasFreeParameters, parameterCount } from '../../entry/tables.js';

type Warn = (message: string) => void;

const CODE = /%(?:>..|a[-+*/=][pc].|[-+].|0[23]|.|$)/gs;

/** termcap(5) says that `%2` is printf's `%2d`, but its example and every tgoto fill with zeros. */
const PRINTS: Partial<Record<string, string>> = {
  d: '%d',
  2: '%02d',
  '02': '%02d',
  3: '%03d',
  '03': '%03d',
  '.': '%c',
  s: '%s',
};

/** As in tic, each of these codes applies once, however often it is written. */
const MASKS = { n: '%{96}%^', m: '%{127}%^' };

/** Translates the value of the capability `name` from a termcap entry. */
export function fromTermcapString(name: string, value: string, warn: Warn): string {
  // These capabilities are tables of characters, so a leading digit is not a delay.
  if (name === 'acsc' || name === 'fln' || name.startsWith('OTG')) return value;
  const hasCodes = hasFreeParameters(name) ? /%[d23.+]/.test(value) && !value.includes('%p') : parameterCount(name) > 0;
  return moveDelay(hasCodes ? translateCodes(value, warn) : value);
}

/** Translates a termcap format that was passed to tgoto. */
export function fromTermcapFormat(format: string): string {
  return moveDelay(translateCodes(format, () => {}));
}

/** Moves termcap's leading delay to the end, and marks it as mandatory, since termcap always sends it. */
function moveDelay(value: string): string {
  return value.replace(/^(\d[\d.*]*)(.*)$/s, '$2$$<$1/>');
}

/** A character constant, spelt as captoinfo does. */
function constant(character: string): string {
  return /[!-~]/.test(character) && !",'\\:".includes(character) ? `%'${character}'` : `%{${character.charCodeAt(0)}}`;
}

/**
 * Termcap processes its parameters in order. Some codes modify the current parameter; the others print it and advance.
 */
function translateCodes(value: string, warn: Warn): string {
  let current = 1;
  let reversed = false;
  let masks = '';
  /** Whether the current parameter has been modified, so that its value is on the stack. */
  let changed = false;

  const push = (number: number): string =>
    `%p${reversed && number <= 2 ? 3 - number : number}${number <= 2 ? masks : ''}`;
  const once = (): string => (changed ? '' : push(current));
  /** `use` receives the code that pushes the current value, so that a formula can push it twice. */
  const change = (use: (again: string) => string): string => {
    const code = changed ? `%Pa${use('%ga')}` : use(push(current));
    changed = true;
    return code;
  };
  const moveOn = (code: string, step = 1): string => {
    current += step;
    changed = false;
    return code;
  };

  return value.replace(CODE, (code) => {
    const [, letter = '', x = '', y = '', z = ''] = code;
    const print = PRINTS[code.slice(1)];
    if (print) return moveOn(once() + print);
    if (letter === '%' || letter === 'i') return code;
    if (letter === '+' && x) return moveOn(`${once()}${constant(x)}%+%c`);
    if (letter === '>' && y) return change((again) => `${again}${again}%?${constant(x)}%>%t${constant(y)}%+%;`);
    if (letter === 'B' || letter === '6') return change((again) => `${again}%{10}%/%{16}%*${again}%{10}%m%+`);
    if (letter === 'D' || letter === '8') return change((again) => `${again}${again}%{16}%m%{2}%*%-`);
    if (letter === 'r' || letter === 'n' || letter === 'm') {
      if (letter === 'r') reversed = true;
      else if (!masks.includes(MASKS[letter])) masks += MASKS[letter];
      return '';
    }
    // The remaining codes are GNU extensions.
    if (letter === '-' && x) return moveOn(change((again) => `${constant(x)}${again}%-%c`));
    if (letter === 'f' || letter === 'b') return moveOn('', letter === 'f' ? 1 : -1);
    if (letter === 'a' && z) {
      const operand =
        y === 'p' ? push(current + z.charCodeAt(0) - 64) : constant(String.fromCharCode(z.charCodeAt(0) & 0x7f));
      return change((again) => (x === '=' ? operand : `${again}${operand}%${x}`));
    }
    warn(`unknown code ${show(code)}`);
    return code;
  });
}
