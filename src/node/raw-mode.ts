import { descriptorOf, openStreams } from '../base/node-internals.js';
import { replaceMethod, sharedBetweenCopies } from '../base/shared.js';
import { type RawTty, standardTty } from '../input/tap.js';
import { deviceOf, ownTtyOf, stty, withoutErrors } from './device.js';
import { attempt } from './exit.js';
import { forgetLineSettings, readLineSettings } from './line-settings.js';
import type { TtyClient } from './machine.js';

/** The streams that read from the process's own tty or from a client's tty. A child's pty is not included. */
export function inputsOf(clients: readonly TtyClient[]): RawTty[] {
  const devices = clients.flatMap(({ stream }) => deviceOf(stream) ?? []);
  const isOurs = (input: RawTty): boolean =>
    input.fd === 0 ||
    (input.isRaw !== undefined && (ownTtyOf(input) !== undefined || devices.includes(deviceOf(input)!)));
  return [...new Set([standardTty() ?? [], (openStreams() as RawTty[]).filter(isOurs)].flat())];
}

export function rawTtys(clients: readonly TtyClient[]): RawTty[] {
  return inputsOf(clients).filter(({ isRaw }) => isRaw === true);
}

/** The original `setRawMode` method of each tty that `holdRaw` is keeping in raw mode. */
const originalMethods = (): WeakMap<RawTty, RawTty['setRawMode']> => sharedBetweenCopies('raw', () => new WeakMap());

/**
 * Keeps a tty in raw mode, even if the program calls `setRawMode(false)`. Returns a function that ends this and applies
 * the mode that the program last requested.
 */
export function holdRaw(tty: RawTty): () => void {
  let wanted = tty.isRaw === true;
  if (!wanted) setRawMode([tty], true);
  originalMethods().set(tty, tty.setRawMode);
  const restore = replaceMethod(tty, 'setRawMode', (on) => {
    wanted = Boolean(on);
    return tty;
  });
  return () => {
    originalMethods().delete(tty);
    restore();
    if (!wanted) setRawMode([tty], false);
  };
}

const keptSettings = new WeakMap<object, readonly string[]>();

/** Makes raw mode leave these settings of `stty` on, if the tty has them. Returns a function that ends this. */
export function keepInRawMode(tty: object, settings: readonly string[]): () => void {
  if (keptSettings.has(tty)) return () => {};
  keptSettings.set(tty, settings);
  return () => keptSettings.delete(tty);
}

export function setRawMode(ttys: readonly RawTty[], on: boolean): void {
  for (const tty of ttys) {
    const wanted = (on && !tty.isRaw && keptSettings.get(tty)) || [];
    const kept = wanted.length > 0 ? readLineSettings(tty)?.flags.filter((flag) => wanted.includes(flag)) : [];
    attempt(() => withoutErrors([tty], () => (originalMethods().get(tty) ?? tty.setRawMode).call(tty, on)));
    if (kept?.length) stty(descriptorOf(tty)!, ...kept);
  }
  forgetLineSettings();
}
