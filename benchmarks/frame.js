import assert from 'node:assert/strict';
import { cup, setaf } from './hard-coded.js';
import { race, randomIntegers, report, sink, time, usedTerminal } from './harness.js';

/** Ways to draw `cup`, `setaf` and a character for each cell. Each ends with the frame in the stream, as bytes. */
export function painters(stream, rows, columns) {
  const random = randomIntegers();
  const colors = Array.from({ length: rows * columns }, () => random(256));
  const characters = colors.map(() => String.fromCharCode(33 + random(94)));
  const term = usedTerminal(stream);
  const [move, color] = [term.writer('cup'), term.writer('setaf')];

  const byName = () => {
    for (let row = 0, cell = 0; row < rows; row++) {
      for (let column = 0; column < columns; column++, cell++) {
        term.put('cup', row, column).put('setaf', colors[cell]).text(characters[cell]);
      }
    }
  };
  const byWriter = () => {
    for (let row = 0, cell = 0; row < rows; row++) {
      for (let column = 0; column < columns; column++, cell++) {
        move(row, column);
        color(colors[cell]);
        term.text(characters[cell]);
      }
    }
  };
  return {
    'hard-coded'() {
      let frame = '';
      for (let row = 0, cell = 0; row < rows; row++) {
        for (let column = 0; column < columns; column++, cell++) {
          frame += `${cup(row, column)}${setaf(colors[cell])}${characters[cell]}`;
        }
      }
      stream.write(frame);
    },
    put: () => term.batch(byName),
    writer: () => term.batch(byWriter),
  };
}

export default async function frame() {
  const [rows, columns] = [50, 200];
  const stream = sink();
  const contenders = {};
  let expected;
  for (const [name, paint] of Object.entries(painters(stream, rows, columns))) {
    stream.latest = undefined;
    paint();
    expected ??= stream.latest;
    assert.deepEqual(stream.latest, expected, name);
    contenders[name] = async () => (await time(paint)) / (rows * columns);
  }
  report(`A ${columns} by ${rows} frame, for each cell`, 'ns', await race(contenders), 'hard-coded');
}
