// A full-screen list of files. Enter opens one in $EDITOR, and q quits.
//
//   node examples/edit-list.js [FILE...]
import { spawnSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { resolve } from 'node:path';
import { terminalFor } from 'tinfo';
import { readInput } from 'tinfo/input';

const term = terminalFor();
const files = process.argv.length > 2 ? process.argv.slice(2) : readdirSync('.');
if (!term.has('cup') || !process.stdin.isTTY || files.length === 0) {
  console.error('This needs some files, and a terminal that can address the cursor.');
  process.exit(1);
}

let chosen = 0;
let status = 'Enter edits, q quits';

function draw() {
  const height = Math.max(term.lines - 1, 1);
  const top = chosen - (chosen % height);
  const row = (line, style, text) =>
    term
      .put('cup', line, 0)
      .style(style)
      .text(text.slice(0, term.columns - 1));
  term.batch(
    () => {
      term.put('civis').style({}).put('clear');
      for (const [line, file] of files.slice(top, top + height).entries())
        row(line, { reverse: top + line === chosen }, file);
      row(height, { dim: true }, status);
    },
    { synchronized: true },
  );
}

function edit() {
  // $EDITOR can include arguments, so a shell runs it. The file name is passed as $1, so the shell does not parse it.
  const command = `${process.env.EDITOR || 'vi'} "$1"`;
  const { status: code } = spawnSync('sh', ['-c', command, 'sh', resolve(files[chosen])], { stdio: 'inherit' });
  status = code === 0 ? `Edited ${files[chosen]}` : 'The editor failed';
}

async function browse() {
  draw();
  for await (const { type, name } of readInput(term)) {
    if (name === 'q') break;
    if (name === 'return') await term.suspend(edit);
    else if (name === 'up' || name === 'down') {
      chosen = Math.min(Math.max(chosen + (name === 'up' ? -1 : 1), 0), files.length - 1);
      draw();
    } else if (type === 'resize') draw();
  }
}

await term.fullscreen(browse, { onResume: draw });
