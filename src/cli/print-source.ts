import { visibleBytes } from '../base/visible.js';
import { type Flags, lastOf } from './command.js';
import { printBytes } from './io.js';
import { quickDump } from './quick-dump.js';
import type { SourceInput } from './source-input.js';
import { STYLE_FLAGS, selectionOf, writeAs } from './source-style.js';

export const TRANSLATE_FLAGS = {
  ...STYLE_FLAGS,
  '-K': "read and write termcap without ncurses' additions to its notation",
  '-N': 'infer no defaults from termcap, and keep its obsolete capabilities',
  '-Q[N]': 'print each entry compiled, instead of as terminfo: 1 in hexadecimal, 2 in base64, 3 both',
  '-U': 'do not infer capabilities that the source omits',
  '-a': 'keep commented-out capabilities, as user-defined ones',
  '-e NAMES': 'only these entries: a comma-separated list, or the path of a file that holds one',
  '-q': 'leave out the comments',
  '-r': 'resolve use= and tc= before printing',
  '-t': 'omit what termcap cannot express, instead of commenting it out',
  '-w[N]': 'wrap lines at this width',
  '-x': 'keep user-defined capabilities',
};

/** Prints a source file in the syntax that the flags ask for. Returns the exit status. */
export function translate(input: SourceInput, flags: Flags): number {
  const selection = selectionOf(flags, lastOf(flags, 'I', 'L', 'C'));
  const dumping = selection.naming !== 'codes' && Number(flags.get('Q')) > 0;
  const resolving = flags.has('r');
  const entries = input.extents.map((extent) => {
    const own = resolving ? undefined : input.resolver.definition(extent);
    // A compiled entry cannot hold a `use=`, so -Q resolves it.
    if (own && !(dumping && own.uses.length > 0))
      return { extent, written: { ...own, uses: own.uses.map(({ name }) => name) } };
    const resolved = input.resolver.resolved(extent);
    return { extent, written: resolved && { ...resolved, uses: [] } };
  });
  if (!input.report()) return 1;

  const shown = { ...selection, extended: selection.extended || flags.has('N') };
  const comments = !flags.has('q');
  for (const { extent, written } of entries) {
    if (!input.isSelected(extent)) continue;
    const text = dumping ? quickDump(written!, flags, input.extended) : writeAs(written!, flags, shown);
    printBytes((comments ? visibleComment(extent.comment) : '') + text);
  }
  const rest = input.file.text.slice((input.extents.at(-1)?.end ?? -1) + 1).replace(/^\n+/, '');
  if (comments && !flags.has('e')) printBytes(visibleComment(rest));
  return 0;
}

function visibleComment(comment: string): string {
  return /[^\t\n -~]/.test(comment) ? comment.replace(/[^\t\n]+/g, visibleBytes) : comment;
}
