import { attempt } from '../base/attempt.js';
import { descriptorOf, openStreams, setBlocking } from '../base/node-internals.js';
import { blockIfIdle, HOLD, type Hold, type RawMode, type RawTty } from '../base/readable.js';
import { deviceOf, isTty, ownTtyOf, stty, withoutErrors } from './device.js';
import { forgetLineSettings, readLineSettings } from './line-settings.js';

/** `process.stdin`, if it is a tty. */
export function standardTty(): RawTty | undefined {
  const input = isTty(0) ? attempt(() => process.stdin) : undefined;
  if (input) blockIfIdle(input);
  return input;
}

/** The streams that read from the process's own tty or from the tty behind one of `streams`. A child's pty is not included. */
export function inputsOf(streams: readonly object[]): RawTty[] {
  const devices = streams.flatMap((stream) => deviceOf(stream) ?? []);
  const isOurs = (input: RawTty): boolean =>
    input.fd === 0 ||
    (input.isRaw !== undefined && (ownTtyOf(input) !== undefined || devices.includes(deviceOf(input)!)));
  return [...new Set([standardTty() ?? [], (openStreams() as RawTty[]).filter(isOurs)].flat())];
}

/** Ttys, each with the kind of raw mode that it is in, and the reader that holds it there. */
export type RawTtys = readonly (readonly [tty: RawTty, mode: RawMode, hold: Hold | undefined])[];

const holdOf = (tty: RawTty): Hold | undefined => (tty.setRawMode as { [HOLD]?: Hold })[HOLD];

export function rawTtys(streams: readonly object[]): RawTtys {
  return inputsOf(streams).flatMap((tty) => (tty.isRaw ? [[tty, tty.rawMode ?? true, holdOf(tty)] as const] : []));
}

/** Turns raw mode off, or back to what it was. */
export function setRawModes(ttys: RawTtys, on: boolean): void {
  for (const [tty, mode, hold] of ttys) if (!hold?.isOver) setRawMode(tty, on && mode);
}

export function setRawMode(tty: RawTty, mode: RawMode): void {
  const hold = holdOf(tty);
  const isStart = hold !== undefined && mode && !tty.isRaw;
  const flags = isStart && hold.keep.length > 0 ? readLineSettings(tty)?.flags : undefined;
  const kept = flags?.filter((flag) => hold!.keep.includes(flag));
  attempt(() => withoutErrors([tty], () => (hold ?? tty).setRawMode.call(tty, mode)));
  if (isStart && tty.isRaw && hold.hasRoom()) readTypedAhead(tty);
  if (kept?.length) stty(descriptorOf(tty)!, ...kept);
  forgetLineSettings();
}

/** Linux keeps at most this many bytes for a tty's reader. */
const TTY_BUFFER = 4096;

/** Before raw mode began, the tty stored Return as a newline, and Linux stored Ctrl-D as NUL. */
const AS_TYPED: Partial<Record<number, number>> = { 10: 0x0d, 0: 0x04 };

/** Only now can the bytes that the tty has changed be told from Ctrl-J and Ctrl-Space. */
function readTypedAhead(tty: RawTty): void {
  const fd = descriptorOf(tty);
  if (fd === undefined || !isTty(fd) || process.platform === 'win32' || !setBlocking(tty, false)) return;
  const bytes = Buffer.allocUnsafe(TTY_BUFFER);
  const count = attempt(() => process.getBuiltinModule('fs').readSync(fd, bytes));
  if (count) tty.push(bytes.subarray(0, count).map((byte) => AS_TYPED[byte] ?? byte));
}
