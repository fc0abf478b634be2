import { PassThrough } from 'node:stream';
import fc from 'fast-check';
import { Recorder } from './terminals.js';

const ST = '\x1b\\';
const BLACK = `\x1b]11;rgb:0000/0000/0000${ST}`;

/** What Debian 12's emulators answer. Apple's is from neovim's issue 28776, and JediTerm's from its source. */
export const ANSWERS = {
  kitty: {
    primary: '\x1b[?62;c',
    secondary: '\x1b[>1;4000;26c',
    version: `\x1bP>|kitty(0.26.5)${ST}`,
    mode: '\x1b[?2026;2$y',
    graphemes: '\x1b[?2027;0$y',
    keyboard: '\x1b[?0u',
    rendition: `\x1bP1$r48:2:1:2:3;58:2:4:5:6;4:3m${ST}`,
    capability: `\x1bP0+r524742${ST}`,
    background: BLACK,
  },
  xterm: {
    primary: '\x1b[?64;1;2;6;9;15;16;17;18;21;22;28c',
    secondary: '\x1b[>41;379;0c',
    version: `\x1bP>|XTerm(379)${ST}`,
    mode: '\x1b[?2026;0$y',
    rendition: `\x1bP1$r0;48:2::1:2:3m${ST}`,
    background: `\x1b]11;rgb:ffff/ffff/ffff${ST}`,
  },
  vte: {
    primary: '\x1b[?65;1;9c',
    secondary: '\x1b[>65;7006;1c',
    mode: '\x1b[?2026;4$y',
    rendition: `\x1bP0$r${ST}`,
    background: BLACK,
  },
  st: { primary: '\x1b[?6c', background: '\x1b]11;rgb:0000/0000/0000\x07' },
  screen: { primary: '\x1b[?1;2c', secondary: '\x1b[>83;40900;0c' },
  apple: { primary: '\x1b[?1;2c', secondary: '\x1b[>1;95;0c' },
  jediterm: { primary: '\x1b[?6c', secondary: '\x1b[?6c' },
  vt100: { primary: '\x1b[?1;0c' },
};

const QUESTION =
  /(?<primary>\x1b\[c)|(?<secondary>\x1b\[>c)|(?<version>\x1b\[>0q)|(?<mode>\x1b\[\?2026\$p)|(?<graphemes>\x1b\[\?2027\$p)|(?<keyboard>\x1b\[\?u)|(?<rendition>\x1bP\$qm)|(?<capability>\x1bP\+q)|(?<background>\x1b\]11;\?)/g;

/**
 * Streams that simulate a terminal. `deliver` receives the replies to each write, and the input stream to send them to.
 */
export function answering(answers, deliver = (bytes, input) => input.write(bytes, 'latin1')) {
  const [stream, input] = [new Recorder(), new PassThrough()];
  const record = stream._write;
  stream._write = (chunk, ...rest) => {
    const asked = [...chunk.toString('latin1').matchAll(QUESTION)];
    const bytes = asked.map(({ groups }) => answers[Object.keys(groups).find((name) => groups[name])] ?? '').join('');
    if (bytes) queueMicrotask(() => deliver(bytes, input));
    record.call(stream, chunk, ...rest);
  };
  return { stream, input };
}

/** Letters, UTF-8, Escape, and xterm's sequences for keys, Alt, the mouse and focus. */
export const KEYS = [
  'a',
  'c',
  '\r',
  '\xc3\xa9',
  '\x1b',
  '\x1b[A',
  '\x1bOP',
  '\x1b[20~',
  '\x1b[1;5C',
  '\x1bP',
  '\x1b]',
  '\x1b[<0;1;2M',
  '\x1b[I',
];

export const PASTE = fc
  .array(fc.constantFrom(...KEYS, ...Object.values(ANSWERS.kitty)), { maxLength: 4 })
  .map((parts) => `\x1b[200~${parts.join('')}\x1b[201~`);

export function cut(text, places) {
  const edges = [0, ...places.toSorted((a, b) => a - b), text.length];
  return edges.slice(1).flatMap((end, index) => text.slice(edges[index], end) || []);
}
