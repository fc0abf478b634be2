// A screen is a tty, or a stream that is not a tty. All `Terminal`s on it share its state, as do copies of tinfo.
import { type Host, inheritedScreens } from '../base/host.js';
import { sharedBetweenCopies } from '../base/shared.js';
import type { NodeStream } from '../base/stream.js';
import { Effect } from './effects.js';
import { OutputBuffer } from './output/buffer.js';
import { OutputQueue } from './output/queue.js';
import { ScopeStack } from './stack.js';
import { StateTracker } from './tracker.js';

export class Screen {
  /** Undefined while only terminals from `tinfo/core` use the screen. */
  host: Host | undefined = undefined;
  readonly queue = new OutputQueue(this);
  readonly buffer: OutputBuffer;
  readonly tracker: StateTracker;
  readonly scopes: ScopeStack;

  constructor({ isTTY, fd }: NodeStream) {
    // Other code can write to a tty or a standard stream between any two of our writes.
    const effectOfWrite = isTTY || fd === 1 || fd === 2 ? Effect.MayResetStyle : Effect.None;
    this.buffer = new OutputBuffer(this.queue, this, (dropped) =>
      this.tracker.note(dropped ? Effect.MayReset : effectOfWrite),
    );
    this.tracker = new StateTracker(this.buffer);
    this.scopes = new ScopeStack(this);
  }
}

const screens = (): { byStream: WeakMap<object, Screen>; byDevice: Map<number, Screen> } =>
  sharedBetweenCopies('screens', () => ({ byStream: new WeakMap(), byDevice: new Map() }));

/** All streams to the process's own tty share a screen. */
export function screenOf(stream: NodeStream, host: Host | undefined): Screen {
  const { byStream, byDevice } = screens();
  const known = byStream.get(stream);
  if (known && (known.host || !host)) return known;
  const device = host?.ownDeviceOf(stream);
  const screen = known ?? byDevice.get(device!) ?? new Screen(stream);
  screen.host ??= host;
  byStream.set(stream, screen);
  if (device !== undefined && !byDevice.has(device)) byDevice.set(device, screen);
  if (host?.isInherited(stream)) inheritedScreens().add(screen);
  return screen;
}

/** The screens that a child process inherits, if this is one of them. */
export function inheritedWith(screen: Screen): Screen[] | undefined {
  const inherited = inheritedScreens<Screen>();
  return inherited.has(screen) ? [...inherited] : undefined;
}
