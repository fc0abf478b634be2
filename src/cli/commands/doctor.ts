import { show } from '../../base/arguments.js';
import { readsUtf8 } from '../../base/encoding.js';
import { DATABASE_VARIABLES, SESSION_VARIABLES, TERMINAL_VARIABLES } from '../../base/environment.js';
import { TerminfoError } from '../../base/errors.js';
import { visible } from '../../base/visible.js';
import { detectorOf, FEATURE_NAMES } from '../../drawing/supports.js';
import { Attribute, Rendition } from '../../screen/rendition.js';
import { openTerminal, probeTerminal } from '../../terminal/open.js';
import { partsOf, type Terminal } from '../../terminal/terminal.js';
import { HOW_TO_INSTALL, places } from '../../terminfo/database/open-places.js';
import { type Detector, having } from '../../terminfo/entry/detector.js';
import { nameProblem } from '../../terminfo/entry/terminal-name.js';
import { type Command, Failure } from '../command.js';
import { explainFeature } from '../explain-feature.js';
import { drawSample } from '../sample.js';

type Row = readonly [label: string, value: string];

/** TERM has a row of its own. */
const VARIABLES = [...DATABASE_VARIABLES, ...TERMINAL_VARIABLES].filter((name) => name !== 'TERM');
/** A bug report needs to show only that these are set. */
const PRIVATE_VARIABLES: readonly string[] = SESSION_VARIABLES;

export const doctor: Command = {
  operands: '',
  flags: { '-T NAME': 'use this terminal instead of $TERM', '--no-probe': 'do not send queries to the terminal' },
  notes: 'Exit status: 1 if the terminal has no entry of its own.',

  async run(flags, operands) {
    if (operands.length > 0) throw new Failure(`unexpected operand ${show(operands[0])}; use -T to name a terminal`);
    const { env } = process;
    const name = flags.get('T') ?? env.TERM ?? '';
    const usable = nameProblem(name) ? '' : name;
    const term = await (flags.has('no-probe') ? openTerminal : probeTerminal)(usable, { fallback: true });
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
      section('Features, and how each was detected', featureRows(term));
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

/** The rows that `supports` has no name for come first. */
export function featureRows(term: Terminal): Row[] {
  const { features, pen } = partsOf(term);
  const { attributes } = pen.read({ italic: true, strikethrough: true }, new Rendition());
  const styleRow = (label: string, isShown: boolean, detect: Detector): Row => {
    const capability = detect(features.capabilities);
    return [label, capability && !isShown ? `no: styles cannot use ${capability}` : explainFeature(term, detect)];
  };
  return [
    ['cursor addressing', explainFeature(term, having('cup'))],
    ['alternate screen', explainFeature(term, having('smcup'))],
    styleRow('24-bit colour', term.colors > 256, trueColorCapability),
    styleRow('italics', (attributes & Attribute.Italic) !== 0, having('sitm')),
    styleRow('strikethrough', (attributes & Attribute.Strikethrough) !== 0, having('smxx')),
    ...FEATURE_NAMES.map((name): Row => [name, explainFeature(term, detectorOf(name), name)]),
  ];
}

const trueColorCapability: Detector = (entry) => {
  const colors = entry.number('colors') ?? 0;
  const declared = ['RGB', 'Tc', 'setrgbf', 'setf24'].find(
    (name) => entry.flag(name) || entry.number(name) || entry.string(name),
  );
  return colors === 0 ? undefined : (declared ?? (colors >= 1 << 24 ? 'colors' : undefined));
};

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
