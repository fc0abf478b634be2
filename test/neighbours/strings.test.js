// When tinfo's strings are nested with other libraries', the screen is the same as with chalk in tinfo's place.
import { PassThrough } from 'node:stream';
import { styleText } from 'node:util';
import { Ansis } from 'ansis';
import { Chalk } from 'chalk';
import stringWidth from 'string-width';
import { describe, expect, it } from 'vitest';
import { Screen } from '../support/pty.js';
import { styleOf } from '../support/styles.js';
import { open } from '../support/terminals.js';
import { importTool } from '../tools/import-tool.js';

const { default: Table } = await importTool('cli-table3');
const { Box, render, Text } = await importTool('ink');
const { default: picocolors } = await importTool('picocolors');
const { createElement } = await importTool('react');
const { default: sliceAnsi } = await importTool('slice-ansi');
const { default: wrapAnsi } = await importTool('wrap-ansi');

const [chalk, ansis, pico] = [new Chalk({ level: 3 }), new Ansis(3), picocolors.createColors(true)];
const { term } = open('xterm-256color', { env: { COLORTERM: 'truecolor', FORCE_HYPERLINK: '1' } });

async function cellsOf(text) {
  const screen = new Screen({ cols: 70, rows: 14, convertEol: true });
  await screen.write(Buffer.from(`${text}.`));
  return Array.from({ length: 14 * 70 }, (_, index) => screen.cell(Math.floor(index / 70), index % 70))
    .filter((cell) => cell.getChars() !== '')
    .map((cell) => [cell.getChars(), styleOf(cell)]);
}

function table(text, wordWrap) {
  const rows = new Table({ colWidths: [12, 5], wordWrap });
  rows.push([text, 'next']);
  return rows.toString();
}

function inked(text) {
  const stdout = Object.assign(new PassThrough(), { columns: 70 });
  const box = createElement(Box, { width: 14, borderStyle: 'single' }, createElement(Text, null, text));
  const app = render(box, { stdout, debug: true, patchConsole: false });
  const frame = `${stdout.read()}`;
  app.unmount();
  return frame;
}

const PAINTERS = {
  chalk: chalk.blue.bold.bgYellow,
  picocolors: (text) => pico.blue(pico.bold(pico.bgYellow(text))),
  ansis: ansis.blue.bold.bgYellow,
  'util.styleText': (text) => styleText(['blue', 'bold', 'bgYellow'], text, { validateStream: false }),
};
const LAYOUTS = {
  'wrap-ansi': (text) => wrapAnsi(text, 8, { hard: true }).replaceAll('\n', '|\n'),
  'slice-ansi': (text) => `${sliceAnsi(text, 0, 8)}|${sliceAnsi(text, 8, 13)}`,
  'string-width': (text) => `${stringWidth(text)}`,
  'cli-table3, cutting': (text) => table(text, false),
  'cli-table3, wrapping': (text) => table(text, true),
  ink: inked,
};

describe.each([
  [{ bold: true, foreground: 'red' }, chalk.bold.red],
  [{ dim: true, underline: true, background: 'brightBlue' }, chalk.dim.underline.bgBlueBright],
  [{ italic: true, foreground: 208 }, chalk.italic.ansi256(208)],
  [{ reverse: true, foreground: '#ff8700', background: '#001122' }, chalk.inverse.hex('#ff8700').bgHex('#001122')],
])('%j', (style, theirs) => {
  const same = async (make) => expect(await cellsOf(make(term.textStyler(style)))).toEqual(await cellsOf(make(theirs)));

  it.each(Object.entries(PAINTERS))('inside %s, and around it', async (_, paint) => {
    await same((styled) => paint(`a${styled('b\nb')}c`));
    await same((styled) => styled(`a${paint('b')}c\nd`));
    await same((styled) => paint(`a${styled(`b${paint('c')}d`)}e`));
  });

  it.each(Object.entries(LAYOUTS))('inside %s, and around it', async (_, layOut) => {
    await same((styled) => layOut(`one ${styled('two three four five')} six`));
    await same((styled) => layOut(styled(`one two ${chalk.green('three four')} five`)));
    await same((styled) => styled(layOut(`one ${chalk.green('two three four')} five`)));
  });
});

it.each(['wrap-ansi', 'string-width', 'ink'])('a link takes up the cells of its text in %s', async (name) => {
  const link = term.linkText('https://example.com/a?b=c', 'two');
  expect(await cellsOf(LAYOUTS[name](`one ${link} three`))).toMatchObject(
    (await cellsOf(LAYOUTS[name]('one two three'))).map(([character]) => [character, {}]),
  );
});

describe.each([
  [{ bold: true }, { bold: false }],
  [{ foreground: 1 }, { foreground: 'default' }],
])('%j around %j', (outer, inner) => {
  it.each(['ink', 'wrap-ansi'])('is off for the inner string alone in %s', async (name) => {
    const cells = await cellsOf(LAYOUTS[name](term.styleText(outer, `A${term.styleText(inner, 'B')}C`)));
    expect(cells.filter(([character]) => /[ABC]/.test(character))).toEqual([
      ['A', outer],
      ['B', {}],
      ['C', outer],
    ]);
  });
});
