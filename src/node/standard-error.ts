// Keeps what is written to standard error while the alternate screen is showing, since it disappears with that screen.
import { decodeUtf8, encodeUtf8 } from '../base/byte-string.js';
import { replaceMethod } from '../base/shared.js';
import { deviceOf, isTty } from './device.js';

const MAX_BYTES = 16 * 1024;

/** A return to the first column or an erasure, with which a progress display starts to overwrite its line. */
const LINE_RESTART = /\r|\x1b\[[01]?G|(?=\x1b\[2K)/;
/** A line in which tinfo moves the cursor is a frame or a prompt, and not a message. */
const MOVES_CURSOR = /\r[^\r]|\x1b\[[\d;]*[A-Hdf]/;
/** ECMA-48's control strings, control sequences and other escapes. `stripVTControlCharacters` knows only some of them. */
const ESCAPE = /\x1b(?:[PX\]^_][^\x07\x1b]*|\[[0-?]*[ -/]*[@-~]|[ -/]*[0-~])/g;

export function recordStandardError(stream: object, isOwn: () => boolean): (() => string) | undefined {
  const device = deviceOf(stream);
  if (device === undefined || !isTty(2) || stream === process.stderr || deviceOf(process.stderr) !== device)
    return undefined;
  const { stderr } = process;
  const { write } = stderr;
  let recorded: string | undefined = '';
  let ownLine = '';
  const recording = (...parameters: unknown[]): boolean => {
    const result = Reflect.apply(write, stderr, parameters);
    if (recorded === undefined) return result;
    const [chunk, encoding] = parameters as [string, BufferEncoding | (() => void)];
    const bytes = Buffer.from(chunk, typeof encoding === 'string' ? encoding : undefined).toString('latin1');
    const ownLines = isOwn() ? (ownLine + bytes).split('\n') : undefined;
    ownLine = ownLines?.pop()?.slice(-MAX_BYTES) ?? '';
    recorded += ownLines?.map((line) => (MOVES_CURSOR.test(line) ? '' : `${line}\n`)).join('') ?? bytes;
    if (recorded.length > 2 * MAX_BYTES) recorded = recorded.slice(-MAX_BYTES);
    return result;
  };
  const restore = replaceMethod(stderr, 'write', recording);
  return () => {
    const text = decodeUtf8(recorded!.slice(-MAX_BYTES));
    recorded = undefined;
    if (stderr.write === recording) restore();
    return encodeUtf8(asPlainLines(text));
  };
}

/** Escape sequences are removed, since they were meant for another screen and could set its modes again. */
function asPlainLines(text: string): string {
  const lines = text.split('\n').map((line) => (line.split(LINE_RESTART).findLast(Boolean) ?? '').replace(ESCAPE, ''));
  const plain = lines
    .join('\r\n')
    .replace(/[\0-\x08\v\f\x0e-\x1f\x7f-\x9f]/g, '')
    .trimEnd();
  return plain && `${plain}\r\n`;
}
