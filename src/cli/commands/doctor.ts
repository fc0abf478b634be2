import { show } from '../../base/arguments.js';
import { TerminfoError } from '../../base/errors.js';
import { visible } from '../../base/visible.js';
import type { Description } from '../../capability/table.js';
import { HOW_TO_INSTALL, places } from '../../database/open-places.js';
import { hasMode, MODE_NAMES } from '../../drawing/modes.js';
import { nameProblem } from '../../entry/terminal-name.js';
import { descriptionFor } from '../../terminal/additions.js';
import { backfilled } from '../../terminal/backfill.js';
import { openTerminal, probeTerminal } from '../../terminal/open.js';
import { partsOf, type Terminal } from '../../terminal/terminal.js';
import { readsUtf8 } from '../../text/encoding.js';
import { type Command, Failure } from '../command.js';
import { drawSample } from '../sample.js';

type Row = readonly [label: string, value: string];

const VARIABLES = `TERMINFO TERMINFO_DIRS TERMCAP TERMPATH COLORTERM FORCE_COLOR NO_COLOR NODE_DISABLE_COLORS
  FORCE_HYPERLINK TINFO_PROBE TERMINAL_EMULATOR TERMUX_VERSION TERM_PROGRAM TERM_PROGRAM_VERSION
  LC_TERMINAL LC_TERMINAL_VERSION VTE_VERSION KONSOLE_VERSION XTERM_VERSION LINES COLUMNS LC_ALL
  LC_CTYPE LANG NCURSES_NO_PADDING`.split(/\s+/);
/** Their values name a session, which a bug report has no need of. */
const MARKERS = 'KITTY_WINDOW_ID ALACRITTY_WINDOW_ID ALACRITTY_LOG WT_SESSION CURSOR_TRACE_ID TMUX STY ZELLIJ'.split(
  ' ',
);

/** Each feature, and the capabilities of which one gives it. */
const FEATURES = {
  'cursor addressing': ['cup'],
  'alternate screen': ['smcup'],
  '24-bit colour': ['RGB', 'Tc', 'setrgbf', 'setf24'],
  italics: ['sitm'],
  strikethrough: ['smxx'],
  'curly underlines': ['Smulx'],
  'coloured underlines': ['Setulc', 'setal'],
  'synchronized output': ['Sync'],
  'window title': ['TS', 'XT', 'tsl'],
  hyperlinks: ['Hls'],
  clipboard: ['Ms'],
  'cursor shapes': ['Ss'],
};

export const doctor: Command = {
  operands: '',
  flags: { '-T NAME': 'use this terminal in place of $TERM', '--no-probe': 'do not ask the terminal anything' },
  notes: 'Exit status: 1 if the terminal has no entry of its own.',

  async run(flags, operands) {
    if (operands.length > 0) throw new Failure('name a terminal with -T');
    const { env } = process;
    const name = flags.get('T') ?? env.TERM ?? '';
    const usable = nameProblem(name) ? '' : name;
    const stored = openTerminal(usable, { fallback: true });
    const term = flags.has('no-probe') ? stored : await probeTerminal(usable, { fallback: true });
    const missing = term.entry.origin?.fallbackFrom !== undefined;
    // People paste it into bug reports, so not even FORCE_COLOR counts.
    const out = process.stdout.isTTY
      ? term
      : openTerminal('', { pipe: 'plain', env: { ...env, FORCE_COLOR: '0', FORCE_HYPERLINK: '0' } });
    const section = (heading: string, rows: Row[] = []): void => {
      const width = Math.max(...rows.map(([label]) => visible(label).length));
      out.style({ bold: true }).text(heading).style({}).text('\n');
      for (const [label, value] of rows) out.text(`  ${visible(label).padEnd(width)}  ${visible(value)}\n`);
      if (rows.length > 0) out.text('\n');
    };

    out.batch(() => {
      section('Environment', [
        [flags.has('T') ? '-T' : 'TERM', describeName(name)],
        ...VARIABLES.filter((each) => each in env).map((each): Row => [each, show(env[each])]),
        ...MARKERS.filter((each) => each in env).map((each): Row => [each, 'set']),
      ]);
      if (usable) section('Search', searched(name));
      section('Terminal', [
        ...facts(term, missing),
        ...answers(term, flags.has('no-probe') || env.TINFO_PROBE === '0'),
      ]);
      section('Features, and how each is known', features(stored, term));
      if (out === term) {
        section('Sample');
        drawSample(term);
      }
      if (missing) out.text(`${out === term ? '\n' : ''}${advice(name)}\n`);
    });
    await out.flush();
    return missing ? 1 : 0;
  },
};

function features(stored: Terminal, probed: Terminal): Row[] {
  const { setup, effective, supported } = partsOf(probed);
  const [answered, whole] = [descriptionFor({ ...setup, env: {} }), effective.entry];
  /** `evidence` names what shows the feature in a description, if anything does. */
  const row = (label: string, evidence: (entry: Description) => string | undefined): Row => {
    const sources = [
      ['entry', stored.entry],
      ['built-in entry', backfilled(stored.entry)],
      ['answer', probed.emulator && answered],
    ] as const;
    const source = sources.find(([, entry]) => entry && evidence(entry))?.[0] ?? 'environment';
    if (evidence(whole) && !evidence(supported)) return [label, 'no: the emulator lacks it, or has it off by default'];
    if (evidence(whole)) return [label, `yes: ${source} (${evidence(whole)})`];
    return [label, source === 'environment' ? 'no' : 'no: turned off by a variable'];
  };
  const inWords = (name: string): string => name.replace(/[A-Z]/g, (capital) => ` ${capital.toLowerCase()}`);
  return [
    ...Object.entries(FEATURES).map(([label, names]) =>
      row(label, (entry) => names.find((name) => entry.flag(name) || entry.number(name) || entry.string(name))),
    ),
    ...MODE_NAMES.map((name) => row(inWords(name), (entry) => (hasMode(entry, name) ? name : undefined))),
  ];
}

function answers({ emulator }: Terminal, declined: boolean): Row[] {
  const isTty = process.stdout.isTTY && process.stdin.isTTY;
  if (!emulator) return [['emulator', declined ? 'not asked' : isTty ? 'no answer' : 'not asked, for want of a tty']];
  const { name = 'it answers, but gives no name', version = '', background } = emulator;
  const hex = background?.map((level) => level.toString(16).padStart(2, '0')).join('');
  return [
    ['emulator', `${name} ${version}`.trim()],
    ['background', hex ? `#${hex}` : 'not told'],
  ];
}

function describeName(name: string): string {
  const problem = nameProblem(name);
  return name === '' ? 'not set' : problem ? `${show(name)}, which cannot name a terminal: ${problem}` : name;
}

/** The search goes on past the first find, since an old copy that hides a newer one is a common cause of trouble. */
function searched(name: string): Row[] {
  let found = false;
  return [...places(process.env, true)].map((place) => {
    const outcome = place.find(name);
    if (typeof outcome === 'string') return [place.label, outcome];
    const verdict = found ? 'found, but hidden by the one above' : 'found, and used';
    found = true;
    return [place.label, verdict];
  });
}

function facts(term: Terminal, missing: boolean): Row[] {
  const { names, description, origin } = term.entry;
  return [
    ['entry', `${names[0]}: ${description}${missing ? ' (the nearest, as a stand-in)' : ''}`],
    ['from', origin?.path ?? (origin?.kind === 'builtin' ? 'the built-in entries' : 'the environment')],
    ['output', process.stdout.isTTY ? 'a tty' : 'not a tty'],
    ['size', `${term.columns} columns, ${term.lines} lines`],
    ['line speed', term.baudRate ? `${term.baudRate} baud` : 'none'],
    [
      'colours',
      `${term.number('colors') ?? 'none'} in the entry; styles use ${term.colors > 256 ? '24-bit colour' : term.colors || 'none'}`,
    ],
    [
      'lines',
      readsUtf8(undefined, process.env)
        ? 'Unicode'
        : `${term.has('acsc') ? 'the alternate character set' : 'ASCII'}, as the locale is not UTF-8`,
    ],
  ];
}

function advice(name: string): string {
  try {
    openTerminal(name);
    return '';
  } catch (error) {
    if (!(error instanceof TerminfoError)) throw error;
    // The places that the message goes on to list are shown above.
    return error.code === 'UNKNOWN_TERMINAL' ? `${error.message.split('\n', 1)[0]}\n${HOW_TO_INSTALL}` : error.message;
  }
}
