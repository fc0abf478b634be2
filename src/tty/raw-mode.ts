import { replaceMethod, sharedBetweenCopies } from '../base/shared.js';
import { deviceOf, ownTtyOf, withoutErrors } from './device.js';
import { type RawTty, standardTty } from './input.js';
import type { TtyClient } from './machine.js';
import { openStreams } from './node-internals.js';
import { attempt } from './node-process.js';

/** The streams that read our own tty or a client's, but not a child's pty. */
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

/** The real method of each tty that is held raw. */
const realMethods = (): WeakMap<RawTty, RawTty['setRawMode']> => sharedBetweenCopies('raw', () => new WeakMap());

/** Keeps a tty raw, whatever the program asks for meanwhile. The result sets the mode that it last wanted. */
export function holdRaw(tty: RawTty): () => void {
  let wanted = tty.isRaw === true;
  if (!wanted) setRawMode([tty], true);
  realMethods().set(tty, tty.setRawMode);
  const restore = replaceMethod(tty, 'setRawMode', (on) => {
    wanted = Boolean(on);
    return tty;
  });
  return () => {
    realMethods().delete(tty);
    restore();
    if (!wanted) setRawMode([tty], false);
  };
}

export function setRawMode(ttys: readonly RawTty[], on: boolean): void {
  for (const tty of ttys)
    attempt(() => withoutErrors([tty], () => (realMethods().get(tty) ?? tty.setRawMode).call(tty, on)));
}
