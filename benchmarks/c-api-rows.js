// The rows of c-api.js. Each row has a loop of its own, so that V8 sees call sites such as a program has.
import {
  A_BLINK,
  A_BOLD,
  A_DIM,
  A_REVERSE,
  A_STANDOUT,
  A_UNDERLINE,
  baudrate,
  delay_output,
  longname,
  putp,
  restartterm,
  setupterm,
  termname,
  tgetent,
  tgetflag,
  tgetnum,
  tgetstr,
  tgoto,
  tigetflag,
  tigetnum,
  tigetstr,
  tiparm,
  tiparm_s,
  tiscan_s,
  tparm,
  tputs,
  vidattr,
  vidputs,
} from 'tinfo';
import { mixes } from './mixes.js';
import { keepNumber, keepString, store } from './results.js';

const { random, call, mix, named, cup, csr, setaf } = mixes();

const sgr = () =>
  call(
    'sgr',
    Array.from({ length: 9 }, () => (random(3) === 0 ? 1 : 0)),
  );

/** The vt100's own delays are all fixed, so the proportional ones are given as formats. */
const proportional = (format) => () => {
  const lines = 1 + random(12);
  return call(format, [lines], lines);
};

const DRAWING = mix(cup, setaf, ...named('el sgr0'));
const MODES = mix(cup, csr, setaf, ...named('civis cnorm smkx rmkx smam rmam smir rmir smcup rmcup sgr0'));
const PADDED = mix(
  cup,
  cup,
  ...named('el sgr0 bold ri'),
  proportional('\x1b[%p1%dM$<2*>'),
  proportional('\x1b[%p1%dL$<1.5*>'),
);
const FORMATS = mix(cup, setaf, sgr, csr);

const NAMES = ['xterm-256color', 'vt100', 'screen', 'linux', 'tmux-256color', 'xterm'];
const TERMINALS = [...NAMES, ...NAMES].map((name) => call(name));

/** ncurses sends nothing for a repeated set, and `sgr0` for an empty one. On all other sets, the bytes agree. */
const ATTRIBUTES = mix(() => {
  const chosen = [A_BOLD, A_UNDERLINE, A_REVERSE, A_DIM, A_BLINK, A_STANDOUT].filter(() => random(3) === 0);
  return call('-', [chosen.reduce((all, attribute) => all | attribute, 0)]);
})
  .filter(({ p }) => p[0] !== 0)
  .filter(({ p }, index, all) => p[0] !== all.at(index - 1).p[0]);

const SERIAL = { terminal: 'vt100', baudRate: 9600 };
const NO_ARGUMENTS = mix(...named('-'));

const expanded = ({ format, p }) => (p.length > 0 ? tiparm(format, p[0], p[1]) : format);

function tputsEach(calls) {
  for (const each of calls) tputs(expanded(each), each.affected, store);
}

function putpEach(calls, term) {
  term.batch(() => {
    for (const each of calls) putp(expanded(each));
  });
}

/** `loop` names the twin of `run` in c-api.c, and `target` is the speed-up that the project aims for. */
export const ROWS = [
  {
    title: 'a mix of cup, setaf, el and sgr0, through tiparm and tputs with a callback',
    target: 2,
    loop: 'tputs',
    calls: DRAWING,
    run: tputsEach,
  },
  {
    title: "the same through putp in a batch, against C's buffered putp",
    target: 2,
    loop: 'putp',
    calls: DRAWING,
    run: putpEach,
  },
  {
    title: 'a vt100 at 9600 baud, with fixed and proportional delays',
    target: 1.5,
    loop: 'tputs',
    ...SERIAL,
    calls: PADDED,
    run: tputsEach,
  },
  {
    title: 'tigetstr',
    target: 1.5,
    loop: 'tigetstr',
    calls: mix(...named('cup setaf setab el ed sgr0 bold smul clear civis cnorm smcup kcuu1 kf5 acsc Ss Ms pfkey')),
    run(calls) {
      for (const { name } of calls) keepString(tigetstr(name));
    },
  },
  {
    title: 'setupterm of several names in turn, with process.env',
    target: 0.3,
    loop: 'setupterm',
    calls: TERMINALS,
    run(calls) {
      for (const { name } of calls) {
        setupterm(name);
        keepNumber(tigetnum('colors'));
      }
    },
  },
  {
    title: 'strings that set modes, through tiparm and tputs with a callback',
    loop: 'tputs',
    calls: MODES,
    run: tputsEach,
  },
  { title: 'strings that set modes, through putp in a batch', loop: 'putp', calls: MODES, run: putpEach },
  {
    title: "the drawing mix through term.tputs in a batch, against C's buffered putp",
    loop: 'putp',
    calls: DRAWING,
    run(calls, term) {
      term.batch(() => {
        for (const each of calls) term.tputs(expanded(each));
      });
    },
  },
  {
    title: 'restartterm',
    loop: 'restartterm',
    calls: TERMINALS,
    run(calls) {
      for (const { name } of calls) {
        restartterm(name);
        keepNumber(tigetnum('colors'));
      }
    },
  },
  {
    title: 'tgetent',
    loop: 'tgetent',
    calls: TERMINALS,
    run(calls) {
      for (const { name } of calls) {
        tgetent(name);
        keepNumber(tgetnum('Co'));
      }
    },
  },
  {
    title: 'tigetflag',
    loop: 'tigetflag',
    calls: mix(...named('am bce xenl km msgr mir bw hz xon AX XT')),
    run(calls) {
      for (const { name } of calls) keepNumber(tigetflag(name));
    },
  },
  {
    title: 'tigetnum',
    loop: 'tigetnum',
    calls: mix(...named('cols lines colors pairs it xmc ncv')),
    run(calls) {
      for (const { name } of calls) keepNumber(tigetnum(name));
    },
  },
  {
    title: 'tgetflag',
    loop: 'tgetflag',
    calls: mix(...named('am ut xn km ms mi bw hz xo bs')),
    run(calls) {
      for (const { name } of calls) keepNumber(tgetflag(name));
    },
  },
  {
    title: 'tgetnum',
    loop: 'tgetnum',
    calls: mix(...named('co li Co pa it sg NC')),
    run(calls) {
      for (const { name } of calls) keepNumber(tgetnum(name));
    },
  },
  {
    title: 'tgetstr',
    loop: 'tgetstr',
    calls: mix(...named('cm AF AB ce cd me md us cl vi ve ti ku k5 ac pk')),
    run(calls) {
      for (const { name } of calls) keepString(tgetstr(name));
    },
  },
  {
    title: 'tgoto',
    loop: 'tgoto',
    calls: mix(cup, cup, csr),
    run(calls) {
      for (const { format, p } of calls) keepString(tgoto(format, p[1], p[0]));
    },
  },
  {
    title: 'tparm of cup, setaf, sgr and csr',
    loop: 'tparm',
    calls: FORMATS,
    run(calls) {
      for (const { format, p } of calls) keepString(tparm(format, ...p));
    },
  },
  {
    title: 'tiparm of the same',
    loop: 'tiparm',
    calls: FORMATS,
    run(calls) {
      for (const { format, p } of calls) keepString(tiparm(format, ...p));
    },
  },
  {
    title: 'tiparm_s of the same, against ncurses 6.6',
    loop: 'tiparm_s',
    release: '6.6',
    calls: FORMATS,
    run(calls) {
      for (const { format, p } of calls) keepString(tiparm_s(p.length, 0, format, ...p));
    },
  },
  {
    title: 'tiscan_s of the same, against ncurses 6.6',
    loop: 'tiscan_s',
    release: '6.6',
    calls: FORMATS,
    run(calls) {
      for (const { format } of calls) {
        const { expected, mask } = tiscan_s(format);
        keepNumber(expected);
        keepNumber(mask);
      }
    },
  },
  {
    title: 'delay_output at 9600 baud, with one write for each call',
    loop: 'delay_output',
    ...SERIAL,
    calls: mix(() => call('-', [2 + random(10)])).slice(0, 50),
    run(calls) {
      for (const { p } of calls) delay_output(p[0]);
    },
  },
  {
    title: 'vidputs, on sets for which the bytes agree',
    loop: 'vidputs',
    calls: ATTRIBUTES,
    run(calls) {
      for (const { p } of calls) vidputs(p[0], store);
    },
  },
  {
    title: 'vidattr in a batch, on the same sets',
    loop: 'vidattr',
    calls: ATTRIBUTES,
    run(calls, term) {
      term.batch(() => {
        for (const { p } of calls) vidattr(p[0]);
      });
    },
  },
  {
    title: 'termname',
    loop: 'termname',
    calls: NO_ARGUMENTS,
    run(calls) {
      for (const _ of calls) keepString(termname());
    },
  },
  {
    title: 'longname',
    loop: 'longname',
    calls: NO_ARGUMENTS,
    run(calls) {
      for (const _ of calls) keepString(longname());
    },
  },
  {
    title: 'baudrate',
    loop: 'baudrate',
    ...SERIAL,
    calls: NO_ARGUMENTS,
    run(calls) {
      for (const _ of calls) keepNumber(baudrate());
    },
  },
];
