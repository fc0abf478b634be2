import type { Host } from '../base/host.js';
import { suspendForChild } from './child.js';
import { deviceOf, emitResize, isInherited, ownTtyOf } from './device.js';
import { atExit, cancelAtExit } from './exit.js';
import { closeTty, hasSignalKey, openTty, raise, standardInputFor } from './keyboard.js';
import { lineSettingsOf } from './line-settings.js';
import { manager } from './manager.js';
import { whileSoleReader } from './other-readers.js';
import { isControllingTty } from './process-group.js';
import { setRawMode, standardTty } from './raw-mode.js';
import { recordStandardError } from './standard-error.js';
import { writeToStandardPipe } from './standard-pipe.js';
import { isRgbConsole, lostModesOf, windowOf } from './window.js';

export const NODE_HOST: Host = {
  ownDeviceOf: (stream) => (ownTtyOf(stream) === undefined ? undefined : deviceOf(stream)),
  isInherited,
  windowOf,
  lineSettingsOf,
  isRgbConsole,
  writeToStandardPipe,
  lostModesOf,
  atExit,
  cancelAtExit,
  claim: (stream, fullScreen) => manager().job.claim(stream, fullScreen),
  track: (client) => manager().track(client),
  untrack: (client, written) => manager().untrack(client, written),
  suspend: suspendForChild,
  createAsyncStorage: () => new (process.getBuiltinModule('async_hooks').AsyncLocalStorage)<true>(),
  recordStandardError,
  onResize(listener) {
    process.on('SIGWINCH', listener);
    return () => process.off('SIGWINCH', listener);
  },
  refreshSize: emitResize,
  standardTty,
  standardInputFor,
  openTty,
  closeTty,
  isControllingTty,
  setRawMode,
  hasSignalKey,
  raise,
  whileSoleReader,
};
