// The rows of methods.js. Each row has loops of its own, so that V8 sees call sites such as a program has.
import ansiEscapes from 'ansi-escapes';
import { Chalk } from 'chalk';
import { onExit } from 'signal-exit';
import { mixes } from './mixes.js';
import { letters } from './random.js';
import { keepNumber, keepString, nullDevice } from './results.js';

const { random, mix, named, cup, csr, setaf } = mixes();
const oneOf = (...values) => values[random(values.length)];
const word = () => letters(random, 2 + random(9));
const phrase = () => `${word()} ${word()} ${oneOf(word(), word(), word(), 'café ✓')}`;

const device = nullDevice();
const send = (text) => device.write(Buffer.from(text));

const HAND = 'by hand';
const { cursorHide, cursorShow, enterAlternativeScreen, exitAlternativeScreen } = ansiEscapes;
const RESTORE = `\x1b[m${cursorShow}`;

/** The check looks at the screen at each bell, so a scope's rows show what is in force inside it. */
const BELL = '\x07';

/** What a program without tinfo stores about its terminals, by the names of tinfo's properties. */
const TERMINALS = [
  { name: 'xterm-256color', lines: 50, columns: 200, colors: 256, baudRate: 38400 },
  { name: 'vt100', lines: 24, columns: 132, colors: 0, baudRate: 9600 },
  { name: 'linux', lines: 25, columns: 80, colors: 8, baudRate: 115200 },
].map((facts) => ({
  ...facts,
  stream: { ...nullDevice(), rows: facts.lines, columns: facts.columns, baudRate: facts.baudRate },
}));

const PROPERTY = {
  peer: HAND,
  open: (openTerminal) => TERMINALS.map(({ name, stream }) => openTerminal(name, { stream, env: {} })),
  calls: mix(() => random(TERMINALS.length)),
};

const FEATURES = {
  links: true,
  clipboard: true,
  title: true,
  cursorShape: true,
  scroll: true,
  synchronized: true,
  curlyUnderline: true,
  bracketedPaste: true,
  mouseClicks: true,
  resizeReports: false,
};

const chalk = new Chalk({ level: 3 });
const STYLES = [
  [{ bold: true }, chalk.bold],
  [{ foreground: 'red' }, chalk.red],
  [{ foreground: 214, underline: true }, chalk.ansi256(214).underline],
  [{ foreground: '#123456', background: 'white' }, chalk.hex('#123456').bgWhite],
];

const SHAPES = { block: 2, underline: 4, bar: 6 };
const MODES = { bracketedPaste: 2004, focusReports: 1004 };
const BOXES = ['┌────────┐', '├───┬────┤', '└───┴────┘'];

/** By hand, a box is drawn from constants that are in the alternate character set already. */
const ALTERNATE_BOXES = ['lqqqqqqqqk', 'tqqqwqqqqu', 'mqqqvqqqqj'].map((line) => `\x1b(0${line}\x1b(B`);
const ALTERNATE_BAR = '\x1b(0x\x1b(B';

const LINKS = mix(() => ({ url: `https://example.com/${word()}/${word()}`, text: word() }));
const PHRASES = mix(phrase);
const FEW = PHRASES.slice(0, 100);
const BOX_LINES = mix(
  () => {
    const at = random(BOXES.length);
    return { text: BOXES[at], alternate: ALTERNATE_BOXES[at] };
  },
  () => {
    const label = word();
    return { text: `│ ${label} │`, alternate: `${ALTERNATE_BAR} ${label} ${ALTERNATE_BAR}` };
  },
);

/** Each mode is turned on and off again, since tinfo sends nothing for a mode that is already in the state asked for. */
const TOGGLES = mix(() => oneOf(...Object.keys(MODES)))
  .slice(0, 500)
  .flatMap((name) => [
    { name, on: true },
    { name, on: false },
  ]);

/** A link can end with ST or BEL, and ansi-escapes wraps it in a DCS if the benchmark runs inside tmux. */
const plainLinks = (bytes) => bytes.replace(/\x1bPtmux;\x1b(.*?)\x1b\\/g, '$1').replaceAll('\x1b\\', BELL);

/**
 * `run` uses tinfo, and `other` the peer; `loop` names a loop of c-api.c instead. The two must give the same bytes or
 * values, after `normalize`. A row with `effect` must give the same screen instead, and the same cursor unless it is
 * `'cells'`.
 */
export const ROWS = [
  {
    title: 'lines',
    ...PROPERTY,
    run(terms, calls) {
      for (const at of calls) keepNumber(terms[at].lines);
    },
    other(calls) {
      for (const at of calls) keepNumber(TERMINALS[at].stream.rows);
    },
  },
  {
    title: 'columns',
    ...PROPERTY,
    run(terms, calls) {
      for (const at of calls) keepNumber(terms[at].columns);
    },
    other(calls) {
      for (const at of calls) keepNumber(TERMINALS[at].stream.columns);
    },
  },
  {
    title: 'baudRate',
    ...PROPERTY,
    run(terms, calls) {
      for (const at of calls) keepNumber(terms[at].baudRate);
    },
    other(calls) {
      for (const at of calls) keepNumber(TERMINALS[at].stream.baudRate);
    },
  },
  {
    title: 'colors',
    ...PROPERTY,
    run(terms, calls) {
      for (const at of calls) keepNumber(terms[at].colors);
    },
    other(calls) {
      for (const at of calls) keepNumber(TERMINALS[at].colors);
    },
  },
  {
    title: 'name, entry and emulator',
    ...PROPERTY,
    run(terms, calls) {
      for (const at of calls) keepString(terms[at].emulator?.name ?? (terms[at].entry && terms[at].name));
    },
    other(calls) {
      for (const at of calls) keepString(TERMINALS[at].emulator?.name ?? (TERMINALS[at].stream && TERMINALS[at].name));
    },
  },
  {
    title: 'has',
    loop: 'has',
    calls: mix(...named('cup setaf el sgr0 smcup civis rep kf5 Ss Ms pfkey hd')),
    run(term, calls) {
      for (const { name } of calls) keepNumber(Number(term.has(name)));
    },
  },
  {
    title: 'flag',
    loop: 'tigetflag',
    calls: mix(...named('am bce xenl km msgr mir bw hz xon AX XT')),
    run(term, calls) {
      for (const { name } of calls) keepNumber(Number(term.flag(name)));
    },
  },
  {
    title: 'number',
    loop: 'tigetnum',
    calls: mix(...named('colors pairs it xmc ncv')),
    run(term, calls) {
      for (const { name } of calls) keepNumber(term.number(name) ?? -1);
    },
  },
  {
    title: 'string',
    loop: 'tigetstr',
    calls: mix(...named('cup setaf el sgr0 smcup civis rep kf5 Ss Ms pfkey hd')),
    run(term, calls) {
      for (const { name } of calls) keepString(term.string(name) ?? null);
    },
  },
  {
    title: 'supports',
    peer: HAND,
    calls: mix(() => oneOf(...Object.keys(FEATURES))),
    run(term, calls) {
      for (const feature of calls) keepNumber(Number(term.supports(feature)));
    },
    other(calls) {
      for (const feature of calls) keepNumber(Number(FEATURES[feature]));
    },
  },
  {
    title: 'put without parameters',
    loop: 'putp',
    calls: mix(...named('el ed home cuu1 cuf1 bold smul sgr0')),
    run(term, calls) {
      term.batch(() => {
        for (const { name } of calls) term.put(name);
      });
    },
  },
  {
    title: 'put of a mode',
    loop: 'putp',
    calls: mix(...named('civis cnorm smkx rmkx smam rmam smir rmir')),
    run(term, calls) {
      term.batch(() => {
        for (const { name } of calls) term.put(name);
      });
    },
  },
  {
    title: 'put with padding, on a vt100 at 9600 baud',
    // C's putp would leave out the padding, because the entry has xon.
    loop: 'tputs',
    terminal: 'vt100',
    baudRate: 9600,
    calls: mix(cup, cup, ...named('el sgr0 bold ri')),
    run(term, calls) {
      term.batch(() => {
        for (const { name, p } of calls) term.put(name, p[0], p[1]);
      });
    },
  },
  {
    title: 'expand',
    loop: 'tiparm',
    calls: mix(cup, setaf, csr),
    run(term, calls) {
      for (const { name, p } of calls) keepString(term.expand(name, p[0], p[1]));
    },
  },
  {
    title: 'tparm',
    loop: 'tiparm',
    calls: mix(cup, setaf, csr),
    run(term, calls) {
      for (const { format, p } of calls) keepString(term.tparm(format, p[0], p[1]));
    },
  },
  {
    title: 'text, of short phrases',
    peer: HAND,
    calls: PHRASES,
    run(term, calls) {
      term.batch(() => {
        for (const text of calls) term.text(text);
      });
    },
    other(calls) {
      let frame = '';
      for (const text of calls) frame += text;
      send(frame);
    },
  },
  {
    title: 'raw, of strings',
    peer: HAND,
    calls: mix(() => oneOf(...STYLES)[1](phrase())),
    run(term, calls) {
      term.batch(() => {
        for (const text of calls) term.raw(text);
      });
    },
    other(calls) {
      let frame = '';
      for (const text of calls) frame += text;
      send(frame);
    },
  },
  {
    title: 'raw, of bytes',
    peer: HAND,
    calls: PHRASES.map((text) => Buffer.from(text)),
    run(term, calls) {
      term.batch(() => {
        for (const bytes of calls) term.raw(bytes);
      });
    },
    other(calls) {
      const chunks = [];
      for (const bytes of calls) chunks.push(bytes);
      device.write(Buffer.concat(chunks));
    },
  },
  {
    title: 'drawLines in UTF-8',
    peer: HAND,
    calls: BOX_LINES,
    run(term, calls) {
      term.batch(() => {
        for (const { text } of calls) term.drawLines(text);
      });
    },
    other(calls) {
      let frame = '';
      for (const { text } of calls) frame += text;
      send(frame);
    },
  },
  {
    title: 'drawLines in the alternate character set',
    peer: HAND,
    effect: 'all',
    options: { encoding: 'latin1' },
    calls: BOX_LINES,
    run(term, calls) {
      term.batch(() => {
        for (const { text } of calls) term.drawLines(text);
      });
    },
    other(calls) {
      let frame = '';
      for (const { alternate } of calls) frame += alternate;
      send(frame);
    },
  },
  {
    title: 'moveBy',
    peer: 'ansi-escapes',
    effect: 'all',
    calls: mix(
      () => ({ rows: random(21) - 10, columns: random(61) - 30 }),
      () => ({ rows: random(3) - 1, columns: random(3) - 1 }),
    ),
    run(term, calls) {
      term.batch(() => {
        for (const { rows, columns } of calls) term.moveBy(rows, columns);
      });
    },
    other(calls) {
      let frame = '';
      for (const { rows, columns } of calls) frame += ansiEscapes.cursorMove(columns, rows);
      send(frame);
    },
  },
  {
    title: 'scroll',
    peer: HAND,
    effect: 'cells',
    calls: mix(() => ({ count: oneOf(-3, -1, 1, 1, 2, 5), top: random(6), bottom: 15 + random(9) })),
    run(term, calls) {
      term.batch(() => {
        for (const { count, top, bottom } of calls) term.scroll(count, { top, bottom });
      });
    },
    other(calls) {
      let frame = '';
      for (const { count, top, bottom } of calls)
        frame += `\x1b[${top + 1};${bottom + 1}r\x1b[${Math.abs(count)}${count > 0 ? 'S' : 'T'}\x1b[r`;
      send(frame);
    },
  },
  {
    title: 'print',
    peer: 'chalk',
    effect: 'all',
    calls: mix(() => {
      const [style, paint] = oneOf(...STYLES);
      return { style, paint, text: phrase() };
    }),
    run(term, calls) {
      term.batch(() => {
        for (const { style, text } of calls) term.print(style, text);
      });
    },
    other(calls) {
      let frame = '';
      for (const { paint, text } of calls) frame += paint(text);
      send(frame);
    },
  },
  {
    title: 'link',
    peer: 'ansi-escapes',
    normalize: plainLinks,
    calls: LINKS,
    run(term, calls) {
      term.batch(() => {
        for (const { url, text } of calls) term.link(url, text);
      });
    },
    other(calls) {
      let frame = '';
      for (const { url, text } of calls) frame += ansiEscapes.link(text, url);
      send(frame);
    },
  },
  {
    title: 'linkText',
    normalize: plainLinks,
    peer: 'ansi-escapes',
    calls: LINKS,
    run(term, calls) {
      for (const { url, text } of calls) keepString(term.linkText(url, text));
    },
    other(calls) {
      for (const { url, text } of calls) keepString(ansiEscapes.link(text, url));
    },
  },
  {
    title: 'title',
    peer: HAND,
    calls: PHRASES,
    run(term, calls) {
      term.batch(() => {
        for (const text of calls) term.title(text);
      });
    },
    other(calls) {
      let frame = '';
      for (const text of calls) frame += `\x1b]2;${text}\x07`;
      send(frame);
    },
  },
  {
    title: 'clipboard',
    peer: HAND,
    calls: PHRASES,
    run(term, calls) {
      term.batch(() => {
        for (const text of calls) term.clipboard(text);
      });
    },
    other(calls) {
      let frame = '';
      for (const text of calls) frame += `\x1b]52;c;${Buffer.from(text).toString('base64')}\x07`;
      send(frame);
    },
  },
  {
    title: 'cursorShape',
    peer: HAND,
    calls: mix(() => ({ shape: oneOf(...Object.keys(SHAPES)), blink: oneOf(true, false) })),
    run(term, calls) {
      term.batch(() => {
        for (const { shape, blink } of calls) term.cursorShape(shape, { blink });
      });
    },
    other(calls) {
      let frame = '';
      for (const { shape, blink } of calls) frame += `\x1b[${SHAPES[shape] - Number(blink)} q`;
      send(frame);
    },
  },
  {
    title: 'mode',
    peer: HAND,
    calls: TOGGLES,
    run(term, calls) {
      term.batch(() => {
        for (const { name, on } of calls) term.mode(name, on);
      });
    },
    other(calls) {
      let frame = '';
      for (const { name, on } of calls) frame += `\x1b[?${MODES[name]}${on ? 'h' : 'l'}`;
      send(frame);
    },
  },
  {
    title: 'batch, of two calls',
    peer: HAND,
    calls: FEW,
    run(term, calls) {
      for (const text of calls) term.batch(() => term.text(text).put('el'));
    },
    other(calls) {
      for (const text of calls) send(`${text}\x1b[K`);
    },
  },
  {
    title: 'batch, synchronized',
    peer: HAND,
    calls: FEW,
    run(term, calls) {
      for (const text of calls) term.batch(() => term.text(text), { synchronized: true });
    },
    other(calls) {
      for (const text of calls) send(`\x1b[?2026h${text}\x1b[?2026l`);
    },
  },
  {
    title: 'flush, after a write',
    peer: HAND,
    calls: FEW,
    async run(term, calls) {
      for (const text of calls) await term.text(text).flush();
    },
    async other(calls) {
      for (const text of calls) await new Promise((resolve) => resolve(send(text)));
    },
  },
  {
    title: 'enter and leave',
    peer: 'signal-exit',
    effect: 'all',
    calls: FEW,
    run(term, calls) {
      for (const text of calls) {
        const scope = term.enter();
        term.put('civis').raw(text + BELL);
        scope.leave();
      }
    },
    other(calls) {
      for (const text of calls) {
        const leave = guard(RESTORE);
        send(cursorHide);
        send(text + BELL);
        leave();
      }
    },
  },
  {
    title: 'scope',
    peer: 'signal-exit',
    effect: 'all',
    calls: FEW,
    async run(term, calls) {
      for (const text of calls) await term.scope(() => term.put('civis').raw(text + BELL));
    },
    async other(calls) {
      for (const text of calls)
        await guarded(RESTORE, () => {
          send(cursorHide);
          send(text + BELL);
        });
    },
  },
  {
    title: 'fullscreen',
    peer: 'signal-exit',
    effect: 'all',
    calls: FEW,
    async run(term, calls) {
      for (const text of calls) await term.fullscreen(() => term.raw(text + BELL));
    },
    async other(calls) {
      for (const text of calls)
        await guarded(RESTORE + exitAlternativeScreen, () => {
          send(`${enterAlternativeScreen}\x1b[H\x1b[2J`);
          send(text + BELL);
        });
    },
  },
  {
    title: 'suspend',
    peer: HAND,
    effect: 'all',
    calls: FEW,
    run: (term, calls) =>
      term.scope(async () => {
        term.put('civis');
        for (const text of calls) await term.suspend(() => term.raw(text + BELL));
        term.raw(BELL);
      }),
    other: (calls) =>
      guarded(RESTORE, async () => {
        send(cursorHide);
        for (const text of calls) {
          send(RESTORE);
          try {
            await send(text + BELL);
          } finally {
            send(cursorHide);
          }
        }
        send(BELL);
      }),
  },
];

/** A scope by hand: the bytes are sent by the function that this returns, or else when the process ends. */
function guard(bytes) {
  const remove = onExit(() => void send(bytes));
  return () => {
    remove();
    send(bytes);
  };
}

async function guarded(bytes, run) {
  const leave = guard(bytes);
  try {
    await run();
  } finally {
    leave();
  }
}
