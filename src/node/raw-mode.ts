import { attempt } from '../base/attempt.js';
import { descriptorOf, openStreams } from '../base/node-internals.js';
import { blockIfIdle, type RawMode, type RawTty } from '../base/readable.js';
import { replaceMethod, sharedBetweenCopies } from '../base/shared.js';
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

/** Ttys, each with the kind of raw mode that it is in. */
export type RawTtys = readonly (readonly [tty: RawTty, mode: RawMode])[];

export function rawTtys(streams: readonly object[]): RawTtys {
  return inputsOf(streams).flatMap((tty) => (tty.isRaw ? [[tty, tty.rawMode ?? true] as const] : []));
}

/** Turns raw mode off, or back to what it was. */
export function setRawModes(ttys: RawTtys, on: boolean): void {
  for (const [tty, mode] of ttys) setRawMode(tty, on && mode);
}

/** The original `setRawMode` method of each tty that `holdRaw` is keeping in raw mode. */
const originalMethods = (): WeakMap<RawTty, RawTty['setRawMode']> => sharedBetweenCopies('raw', () => new WeakMap());

/**
 * Keeps a tty in raw mode, even if the program calls `setRawMode(false)`. Returns a function that ends this and applies
 * the mode that the program last requested.
 */
export function holdRaw(tty: RawTty): () => void {
  let wanted = tty.rawMode ?? tty.isRaw === true;
  if (!wanted) setRawMode(tty, true);
  originalMethods().set(tty, tty.setRawMode);
  const restore = replaceMethod(tty, 'setRawMode', (mode) => {
    wanted = mode;
    return tty;
  });
  return () => {
    originalMethods().delete(tty);
    restore();
    if (wanted !== true) setRawMode(tty, wanted);
  };
}

const keptSettings = new WeakMap<object, readonly string[]>();

/** Makes raw mode leave these settings of `stty` on, if the tty has them. Returns a function that ends this. */
export function keepInRawMode(tty: object, settings: readonly string[]): () => void {
  if (keptSettings.has(tty)) return () => {};
  keptSettings.set(tty, settings);
  return () => keptSettings.delete(tty);
}

export function setRawMode(tty: RawTty, mode: RawMode): void {
  const wanted = (mode && !tty.isRaw && keptSettings.get(tty)) || [];
  const kept = wanted.length > 0 ? readLineSettings(tty)?.flags.filter((flag) => wanted.includes(flag)) : [];
  attempt(() => withoutErrors([tty], () => (originalMethods().get(tty) ?? tty.setRawMode).call(tty, mode)));
  if (kept?.length) stty(descriptorOf(tty)!, ...kept);
  forgetLineSettings();
}
