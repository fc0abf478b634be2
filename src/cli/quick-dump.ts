import { show } from '../base/arguments.js';
import { compileVerbatim } from '../terminfo/source/compile.js';
import { sortAcscOf } from '../terminfo/source/write/acsc.js';
import type { Written } from '../terminfo/source/write/layout.js';
import { Failure, type Flags } from './command.js';
import { widthOf } from './source-style.js';

/**
 * Implements `-Q`: the compiled entry in the `hex:` or `b64:` form that `$TERMINFO` accepts. Modifies `capabilities`.
 */
export function quickDump({ header, capabilities }: Written, flags: Flags, extended: boolean): string {
  const forms = flags.get('Q')!;
  if (!/^[123]$/.test(forms)) throw new Failure(`-Q must be 1, 2 or 3; found ${show(forms)}`);
  sortAcscOf(capabilities);
  const bytes = Buffer.from(compileVerbatim(header, capabilities, extended), 'latin1');
  // Lines break between pieces: a byte's two hex digits, or a base64 group cut into 1, 1 and 2 digits.
  const hex = ['hex:', ...bytes.toString('hex').toUpperCase().match(/../g)!];
  const groups = bytes.toString('base64').replaceAll('+', '-').replaceAll('/', '_').match(/..../g)!;
  const base64 = [
    'b64:',
    ...groups.flatMap((group) => /(.)(.)([^=](?==)|..)(=?)/.exec(group)!.slice(1).filter(Boolean)),
  ];
  const width = widthOf(flags);
  let text = '';
  let column = 0;
  // As in ncurses, the column count is not reset between the two forms.
  for (const piece of forms === '1' ? hex : forms === '2' ? base64 : [...hex, '\n', ...base64]) {
    const wraps = column > 0 && column + piece.length > width;
    text += wraps ? `\n${piece}` : piece;
    column = (wraps ? 0 : column) + piece.length;
  }
  return `${text}\n`;
}
