// A fuzzy finder below the shell's prompt, which prints the line that you choose. It needs the string-width package.
// Type to filter. The arrows and the wheel move, Enter or a click chooses, and Escape cancels.
//
//   file=$(ls | node examples/pick.js)
import { fstatSync } from 'node:fs';
import { text } from 'node:stream/consumers';
import stringWidth from 'string-width';
import { terminalFor } from 'tinfo';
import { cursorPosition, readInput } from 'tinfo/input';

const MAX_ROWS = 10;

// Standard input has the list and standard output gets the result, so the display goes to standard error.
const term = terminalFor(process.stderr);
if (process.stdin.isTTY || !term.has('cuu1') || !term.has('ed')) {
  console.error('This needs lines on standard input, and a terminal on standard error.');
  process.exit(2);
}

// A shell cannot suspend `$(…)`, so in a pipe Ctrl-Z cancels.
if (fstatSync(1).isFIFO()) process.on('SIGTSTP', () => process.exit(1));

const items = (await text(process.stdin)).split(/\r?\n/).filter(Boolean);
const segmenter = new Intl.Segmenter();
let [query, matches, selected] = ['', items, 0];
/** The matches that are on the screen, below the query's row. */
let shown = [];

/** The length of the part of `item` that has the query's characters in order, or Infinity. Shorter is better. */
function span(item) {
  const folded = item.toLowerCase();
  let [start, end] = [undefined, 0];
  for (const character of query.toLowerCase()) {
    const at = folded.indexOf(character, end);
    if (at < 0) return Infinity;
    start ??= at;
    end = at + character.length;
  }
  return end - (start ?? 0);
}

function search(newQuery) {
  query = newQuery;
  const found = items.map((item) => ({ item, length: span(item) })).filter(({ length }) => length < Infinity);
  matches = found.sort((a, b) => a.length - b.length).map(({ item }) => item);
  selected = 0;
}

/** Cuts text to one row. Control characters are replaced first, since string-width counts them as nothing. */
function fit(line) {
  let [fitted, room] = ['', term.columns - 1];
  for (const { segment } of segmenter.segment(line.replace(/\p{Cc}/gu, '?'))) {
    room -= stringWidth(segment);
    if (room < 0) break;
    fitted += segment;
  }
  return fitted;
}

// Between frames the cursor waits at the start of the display, so erasing needs no count of rows, which a resize can change.
const erase = () => term.put('cr').put('ed');

function drawRows() {
  const height = Math.min(MAX_ROWS, term.lines - 1);
  const top = selected - (selected % Math.max(height, 1));
  shown = matches.slice(top, top + height);
  erase().print({ bold: true }, fit(`${matches.length}/${items.length} > ${query}`));
  // On the bottom row, a newline scrolls the screen to make room.
  for (const [row, item] of shown.entries()) term.text('\n').print({ reverse: top + row === selected }, fit(item));
  term.moveBy(-shown.length, 0).put('cr');
}

const draw = () => term.batch(drawRows, { synchronized: true });

async function choose() {
  // With wrapping off, a row stays one row even if the terminal disagrees with string-width about an emoji.
  term.put('civis').put('rmam').mode('mouseClicks').mode('bracketedPaste');
  draw();
  const events = readInput(term, { input: 'tty' });
  for await (const event of events) {
    const { type, name, button } = event;
    if (name === 'escape') return;
    if (name === 'return' && matches.length > 0) return matches[selected];
    if (button === 'left' && event.action === 'press') {
      // A click's row counts from the top of the window, and only the terminal knows where the display starts.
      const start = await cursorPosition(term);
      const item = start && shown[event.row - start.row - 1];
      if (item) return item;
    } else if (name === 'up' || button === 'wheelUp') selected = Math.max(selected - 1, 0);
    else if (name === 'down' || button === 'wheelDown') selected = Math.min(selected + 1, matches.length - 1);
    else if (name === 'backspace') search([...query].slice(0, -1).join(''));
    else if (event.text) search(query + (type === 'paste' ? event.text.trim() : event.text));
    // A resize is an event too. While more events are waiting, a frame would be out of date at once.
    if (!(await events.poll(0))) draw();
  }
}

// Keep a prompt that has no newline, as in `printf 'Open: '`.
if ((await cursorPosition(term, { input: 'tty', timeout: 200 }))?.column) term.text('\n');
const choice = await term.scope(choose, { onRestore: erase, onResume: draw });

if (choice === undefined) process.exitCode = 1;
// A program gets the line unchanged, but a terminal must not run its control characters.
else if (process.stdout.isTTY) terminalFor().text(`${choice}\n`);
else console.log(choice);
