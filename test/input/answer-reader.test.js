import fc from 'fast-check';
import { expect, it } from 'vitest';
import { AnswerReader } from '../../src/input/answer-reader.ts';
import { ANSWERS, cut, KEYS, PASTE } from '../support/answers.js';

const SEEDED = { seed: 11, numRuns: 2000 };
const cuts = fc.array(fc.nat(400), { maxLength: 60 });

function read(chunks) {
  const answers = [];
  const reader = new AnswerReader((answer) => answers.push(answer));
  const keys = chunks.map((chunk) => reader.read(chunk)).join('') + reader.release();
  return { answers, keys, overflowed: reader.overflowed };
}

it('separates answers from keys and pastes, wherever the input is split', () => {
  const answer = fc.constantFrom(...Object.values(ANSWERS).flatMap(Object.values)).map((bytes) => ({ answer: bytes }));
  const typed = fc.oneof(fc.constantFrom(...KEYS), PASTE).map((bytes) => ({ key: bytes }));
  const property = fc.property(fc.array(fc.oneof(answer, typed)), cuts, (pieces, places) => {
    const { answers, keys } = read(cut(pieces.map(({ answer, key }) => answer ?? key).join(''), places));
    expect(keys).toBe(pieces.map(({ key }) => key ?? '').join(''));
    expect(answers).toEqual(pieces.flatMap(({ answer }) => answer?.replace(/(?:\x1b\\|\x07)$/, '') ?? []));
  });
  fc.assert(property, SEEDED);
});

it('reads any bytes the same way, whole or in chunks', () => {
  const pieces = [
    '\x1b',
    '[',
    ']',
    'P',
    '\\',
    '?',
    '>',
    '|',
    '1',
    '11',
    ';',
    '$',
    '+',
    'r',
    'c',
    'y',
    '\x07',
    '200~',
    '201~',
  ];
  const noise = fc.array(fc.constantFrom(...pieces, '\x1b[', '\x1bP', '\x1b]11;', '\xff'), { maxLength: 80 });
  const property = fc.property(noise, cuts, (parts, places) => {
    expect(read(cut(parts.join(''), places))).toEqual(read([parts.join('')]));
  });
  fc.assert(property, SEEDED);
});

it.each([
  ['one string with no end', ['\x1bP>|', ...Array(100).fill('x'.repeat(1000))]],
  ['answers with no end', Array(10_000).fill('\x1b[>1;2;3c')],
])('stops at 64 KiB of %s', (_, chunks) => {
  const { answers, overflowed } = read(chunks);
  expect(overflowed).toBe(true);
  expect(answers.join('').length).toBeLessThanOrEqual(65_536);
});
