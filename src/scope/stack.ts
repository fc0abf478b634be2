import { clearTimeout, setTimeout } from '../base/timers.js';
import type { ScreenControl, TtyClient } from '../tty/machine.js';
import { ttyManager } from '../tty/manager.js';
import { Screen, type ScreenParts } from './screen.js';

/** One call of `scope`, `fullscreen` or `enter`. */
export interface Scope {
  readonly onResume: (() => void) | undefined;
}

interface Level {
  readonly screen: Screen;
  /** The scopes that are running on it. Several full ones share a level. */
  readonly scopes: Set<Scope>;
  /** The terminal came back while the alternate screen hid this level, and its scopes have not been told. */
  resumeIsDue?: boolean;
}

/** How long the end of a scope waits for a stream that takes nothing, in milliseconds. */
const MAX_WAIT = 1000;

/** The scopes on one screen, outermost first. Together they are one holder of its terminal. */
export class ScopeStack implements TtyClient, ScreenControl {
  readonly stream: object;
  readonly drawing: ScreenControl = this;
  /** The last scope has ended. */
  over = false;
  readonly #levels: Level[] = [];
  #hasTerminal = false;

  constructor(stream: object) {
    this.stream = stream;
  }

  open(scope: Scope, parts: ScreenParts, full: boolean): void {
    const fullLevel = full && this.#levels.find(({ screen }) => screen.full);
    if (fullLevel) {
      fullLevel.scopes.add(scope);
      return;
    }
    const outermost = this.#levels.length === 0;
    const screen = new Screen(parts, full, outermost);
    this.#levels.push({ screen, scopes: new Set([scope]) });
    if (outermost) ttyManager().enter(this);
    else if (this.#hasTerminal) screen.enter();
  }

  /** A level stays for as long as one that began inside it does. With `atOnce`, its bytes do not wait behind a pause. */
  close(scope: Scope, atOnce: boolean): Promise<void> {
    for (const { scopes } of this.#levels) scopes.delete(scope);
    const staying = this.#levels.findLastIndex(({ scopes }) => scopes.size > 0) + 1;
    if (staying === 0) {
      this.over = true;
      const left = ttyManager().leave(this);
      if (atOnce) this.drain();
      return left;
    }
    const ended = this.#levels.splice(staying);
    for (const { screen } of ended.toReversed()) {
      screen.leave();
      if (atOnce) screen.drain();
    }
    if (this.#hasTerminal) this.#tellOfResume();
    return flush(ended);
  }

  take(): void {
    this.#hasTerminal = true;
    for (const { screen } of this.#levels) screen.enter();
  }

  giveBack(): void {
    this.#hasTerminal = false;
    for (const { screen } of this.#levels.toReversed()) screen.leave();
  }

  drain(): void {
    for (const { screen } of this.#levels.toReversed()) screen.drain();
  }

  flush(): Promise<void> {
    return flush(this.#levels);
  }

  resume(): void {
    for (const level of this.#levels) level.resumeIsDue = true;
    this.#tellOfResume();
  }

  redraws(): boolean {
    return this.#levels.some(({ scopes }) => [...scopes].some(({ onResume }) => onResume));
  }

  coversScreen(): boolean {
    return this.#levels.some(({ screen }) => screen.full);
  }

  /** A scope under the alternate screen would draw on it, so it waits for that to end. */
  #tellOfResume(): void {
    const full = this.#levels.findIndex(({ screen }) => screen.full);
    for (const level of this.#levels.slice(Math.max(full, 0)).filter(({ resumeIsDue }) => resumeIsDue)) {
      level.resumeIsDue = false;
      for (const { onResume } of level.scopes) onResume?.();
    }
  }
}

/** What the program prints next should not overtake the restoring bytes. A failed stream is for `flush()` to report. */
function flush(levels: readonly Level[]): Promise<void> {
  return new Promise((resolve) => {
    const timer = setTimeout(resolve, MAX_WAIT);
    Promise.allSettled(levels.map(({ screen }) => screen.flush())).then(() => resolve(clearTimeout(timer)));
  });
}
