import { show } from '../../base/arguments.js';
import { readsUtf8 } from '../../base/encoding.js';
import { DATABASE_VARIABLES, SESSION_VARIABLES, TERMINAL_VARIABLES } from '../../base/environment.js';
import { TerminfoError } from '../../base/errors.js';
import { visible } from '../../base/visible.js';
import { hasMode } from '../../drawing/modes.js';
import { MODE_NAMES } from '../../screen/modes.js';
import { descriptionFor } from '../../terminal/additions.js';
import { backfilled } from '../../terminal/backfill.js';
import { openTerminal, probeTerminal } from '../../terminal/open.js';
import { partsOf, type Terminal } from '../../terminal/terminal.js';
import { HOW_TO_INSTALL, places } from '../../terminfo/database/open-places.js';
import type { CapabilityView } from '../../terminfo/entry/entry.js';
import { nameProblem } from '../../terminfo/entry/terminal-name.js';
import { type Command, Failure } from '../command.js';
import { drawSample } from '../sample.js';

type Row = readonly [label: string, value: string];

/** TERM has a row of its own. */
const VARIABLES = [...DATABASE_VARIABLES, ...TERMINAL_VARIABLES].filter((name) => name !== 'TERM');
/** A bug report needs to show only that these are set. */
const PRIVATE_VARIABLES: readonly string[] = SESSION_VARIABLES;

/** The capabilities that provide each feature. Any one of them is enough. */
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
  flags: { '-T NAME': 'use this terminal instead of $TERM', '--no-probe': 'do not send queries to the terminal' },
  notes: 'Exit status: 1 if the terminal has no entry of its own.',

  async run(flags, operands) {
    if (operands.length > 0) throw new Failure(`unexpected operand ${show(operands[0])}; use -T to name a terminal`);
    const { env } = process;
    const name = flags.get('T') ?? env.TERM ?? '';
    const usable = nameProblem(name) ? '' : name;
    const stored = openTerminal(usable, { fallback: true });
    const term = flags.has('no-probe') ? stored : await probeTerminal(usable, { fallback: true });
    const missing = term.entry.origin?.fallbackFrom !== undefined;
    // Piped output is pasted into bug reports, so it stays plain even with FORCE_COLOR.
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
        ...VARIABLES.filter((each) => each in env).map(
          (each): Row => [each, PRIVATE_VARIABLES.includes(each) ? 'set' : show(env[each])],
        ),
      ]);
      if (usable) section('Search', searchRows(name));
      section('Terminal', [
        ...terminalRows(term, missing),
        ...emulatorRows(term, flags.has('no-probe') || env.TINFO_PROBE === '0'),
      ]);
      section('Features, and how each was detected', featureRows(stored, term));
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

function featureRows(stored: Terminal, probed: Terminal): Row[] {
  const { setup, effective, supported } = partsOf(probed);
  const [answered, combined] = [descriptionFor({ ...setup, env: {} }), effective.entry];
  /** `evidence` returns the name of the capability or mode that provides the feature, if the entry has one. */
  const row = (label: string, evidence: (entry: CapabilityView) => string | undefined): Row => {
    const sources = [
      ['entry', stored.entry],
      ['built-in entry', backfilled(stored.entry)],
      ['answer', probed.emulator && answered],
    ] as const;
    const source = sources.find(([, entry]) => entry && evidence(entry))?.[0] ?? 'environment';
    if (evidence(combined) && !evidence(supported))
      return [label, 'no: the emulator lacks it, or has it off by default'];
    if (evidence(combined)) return [label, `yes: ${source} (${evidence(combined)})`];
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

function emulatorRows({ emulator }: Terminal, probingDisabled: boolean): Row[] {
  const isTty = process.stdout.isTTY && process.stdin.isTTY;
  if (!emulator)
    return [
      ['emulator', probingDisabled ? 'not asked' : isTty ? 'no answer' : 'not asked: input or output is not a tty'],
    ];
  const { name = 'answered, but gave no name', version = '', background } = emulator;
  const hex = background?.map((level) => level.toString(16).padStart(2, '0')).join('');
  return [
    ['emulator', `${name} ${version}`.trim()],
    ['background', hex ? `#${hex}` : 'not reported'],
  ];
}

function describeName(name: string): string {
  const problem = nameProblem(name);
  return name === '' ? 'not set' : problem ? `${show(name)}, which cannot name a terminal: ${problem}` : name;
}

/** The search continues after the first match, because an old copy that hides a newer one is a common problem. */
function searchRows(name: string): Row[] {
  let found = false;
  return [...places(process.env, true)].map((place) => {
    const outcome = place.find(name);
    if (typeof outcome === 'string') return [place.label, outcome];
    const verdict = found ? 'found, but hidden by the one above' : 'found, and used';
    found = true;
    return [place.label, verdict];
  });
}

function terminalRows(term: Terminal, missing: boolean): Row[] {
  const { names, description, origin } = term.entry;
  return [
    ['entry', `${names[0]}: ${description}${missing ? ' (a fallback: the closest match)' : ''}`],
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
    // The rest of the message lists the places searched, which the Search section already shows.
    return error.code === 'UNKNOWN_TERMINAL' ? `${error.message.split('\n', 1)[0]}\n${HOW_TO_INSTALL}` : error.message;
  }
}
