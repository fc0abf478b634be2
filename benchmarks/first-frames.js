// The child of first.js: draws ten frames of 480 styled words, and prints the milliseconds of each step as JSON.
import { randomIntegers } from './random.js';

const [way, theme, library] = process.argv.slice(2);
const [ROWS, WORDS, FRAMES] = [24, 20, 10];

const random = randomIntegers();
const styleOf = (colors) => ({ foreground: random(colors), bold: random(3) === 0, underline: random(4) === 0 });
const six = Array.from({ length: 6 }, () => styleOf(16));
const word = () => ({
  text: `${'abcdefgh'.slice(random(8))} `,
  style: theme === 'six' ? six[random(6)] : styleOf(256),
});
const frames = Array.from({ length: FRAMES }, () =>
  Array.from({ length: ROWS }, () => Array.from({ length: WORDS }, word)),
);

let sent = 0;
const stream = { write: (chunk) => (sent += Buffer.from(chunk).length) };

function byHand(rows) {
  let frame = '';
  for (let row = 0; row < ROWS; row++) {
    frame += `\x1b[${row + 1}H`;
    for (const { text, style } of rows[row])
      frame += `\x1b[0;${style.bold ? '1;' : ''}${style.underline ? '4;' : ''}38;5;${style.foreground}m${text}`;
  }
  stream.write(frame);
}

/** Each of chalk's styles is built once and held, as a careful program does. A theme's are built before the first frame. */
function byChalk(chalk, { cursorTo }) {
  const held = new Array(1024);
  const build = (style, key) => {
    const colored = chalk.ansi256(style.foreground);
    const bold = style.bold ? colored.bold : colored;
    held[key] = style.underline ? bold.underline : bold;
    return held[key];
  };
  const keyOf = ({ foreground, bold, underline }) => 4 * foreground + 2 * bold + underline;
  if (theme === 'six') for (const style of six) build(style, keyOf(style));
  return (rows) => {
    let frame = '';
    for (let row = 0; row < ROWS; row++) {
      frame += cursorTo(0, row);
      for (const { text, style } of rows[row]) frame += (held[keyOf(style)] ?? build(style, keyOf(style)))(text);
    }
    stream.write(frame);
  };
}

const byStyle = (term) => (rows) =>
  term.batch(() => {
    for (let row = 0; row < ROWS; row++) {
      term.put('cup', row, 0);
      for (const { text, style } of rows[row]) term.style(style).text(text);
    }
  });

const WAYS = {
  hand: () => byHand,
  chalk: async () => byChalk(new (await import('chalk')).Chalk({ level: 2 }), (await import('ansi-escapes')).default),
  style: async () => byStyle((await import(library)).setupterm('xterm-256color', { stream, env: {} })),
};

const start = performance.now();
const draw = await WAYS[way]();
const times = [performance.now()];
for (const rows of frames) {
  draw(rows);
  times.push(performance.now());
}
console.log(
  JSON.stringify({ setUp: times[0] - start, first: times[1] - times[0], ten: times[FRAMES] - times[0], sent }),
);
