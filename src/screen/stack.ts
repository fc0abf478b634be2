import type { Client, Host, Scopes } from '../base/host.js';
import { hasHungUp, isExiting } from '../base/node-internals.js';
import { clearTimeout, setTimeout } from '../base/timers.js';
import type { OutputBuffer } from './output/buffer.js';
import type { OutputQueue } from './output/queue.js';
import { ALTERNATE, CLEAN, type Driver, isOn, overlay, type Setting, type State } from './state.js';
import type { Suspension } from './suspension.js';
import type { StateTracker } from './tracker.js';

/** Milliseconds that the end of a scope waits for a stalled stream. */
const MAX_WAIT = 1000;

/** One call of `scope`, `fullscreen` or `enter`. */
export interface Scope {
  readonly driver: Driver;
  readonly onRestore: (() => void) | undefined;
  readonly onResume: (() => void) | undefined;
  /** Receives an error that one of the callbacks throws. */
  fail(error: unknown): void;
}

/**
 * A scope, or else a gap: a time in which the scopes below it do not have the terminal. New scopes go above the gap of a
 * `suspend`, unless their output is being dropped, and below the gap of a process that is stopped, in the background or
 * exiting.
 */
export interface Level {
  readonly scope?: Scope;
  /** The state to show when the level ends. */
  before: State;
  suspension?: Suspension;
  /** The scope began during this suspension but outside its `run`, whose modes are therefore not the scope's. */
  readonly beganOutside?: Suspension | undefined;
  /** The scope has given the terminal back, and has not been told to redraw since. */
  isRestored?: boolean;
  isEnded?: boolean;
}

interface ScreenParts {
  readonly host: Host | undefined;
  readonly queue: OutputQueue;
  readonly buffer: OutputBuffer;
  readonly tracker: StateTracker;
}

/** A full-screen program redraws when it resumes, so what it draws meanwhile would only spoil the child's screen. */
const dropsOutput = ({ suspension, before }: Level): boolean => isOn(before, ALTERNATE) && !!suspension?.isOutsideRun;

/** The scopes on one screen, outermost first. */
export class ScopeStack implements Scopes, Client {
  readonly scopes = this;
  readonly #screen: ScreenParts;
  readonly #levels: Level[] = [];
  #openCount = 0;
  /** The terminal of the first open scope. It writes for the stack as a whole. */
  #driver!: Driver;
  /** A suspension that has been asked for, and is waiting to begin. */
  #nextSuspension: Suspension | undefined;
  /** How many of the stack's own actions are running. Their output is never dropped. */
  #acting = 0;
  #stopRecordingErrors: (() => string) | undefined;

  constructor(screen: ScreenParts) {
    this.#screen = screen;
  }

  get stream(): object {
    return this.#driver.stream;
  }

  get isOpen(): boolean {
    return this.#openCount > 0;
  }

  get isSuspended(): boolean {
    return this.#levels.at(this.#isAway ? -2 : -1)?.suspension !== undefined;
  }

  /** The suspension that has the terminal, or is about to. */
  get suspension(): Suspension | undefined {
    return this.#nextSuspension ?? this.#levels.at(this.#isAway ? -2 : -1)?.suspension;
  }

  get isFullScreen(): boolean {
    return !!this.#screen.tracker.settingOf(ALTERNATE) || this.#levels.some(({ before }) => isOn(before, ALTERNATE));
  }

  get canRedraw(): boolean {
    return this.#levels.some(({ scope }) => scope?.onResume);
  }

  /** Whether `suspend` has taken the terminal from this scope, or is about to. */
  hasSuspended(level: Level): boolean {
    return this.#levels.findLast((each) => each === level || each.suspension) !== level || !!this.#nextSuspension;
  }

  /** `alternate` is the setting for a full-screen scope. */
  open(scope: Scope, alternate: Setting | undefined): Level {
    const { host, tracker, buffer } = this.#screen;
    const { driver } = scope;
    const levels = this.#levels;
    const switches = alternate !== undefined && !tracker.settingOf(ALTERNATE);
    if (!this.isOpen) this.#driver = driver;
    if (host && !host.claim(driver.stream, switches)) this.restore();
    const { isMuted } = buffer;
    const index = isMuted ? levels.findIndex(dropsOutput) : levels.length - Number(this.#isAway);
    const gap = levels[index];
    const state = gap ? overlay(gap.before, isMuted ? tracker.takeUnsent() : tracker.state) : tracker.state;
    // The outermost scope ends by resetting the style.
    const before = levels[index - 1]?.scope ? state : { modes: state.modes };
    const level: Level = {
      scope,
      before,
      beganOutside: gap?.suspension,
      isRestored: isMuted || (gap !== undefined && switches),
    };
    const target =
      switches && !isOn(state, ALTERNATE) ? { modes: new Map(state.modes).set(ALTERNATE, alternate) } : state;
    levels.splice(index, 0, level);
    this.#openCount++;
    host?.track(this);
    if (gap) gap.before = target;
    else if (switches) this.#act(driver, () => this.#show(target, driver));
    else this.noteScreen(driver);
    return level;
  }

  /** With `immediately`, this blocks for any queued pause, unless that would make a server wait for one client. */
  close(level: Level, immediately: boolean): Promise<void> | undefined {
    if (level.isEnded) return undefined;
    const { host, tracker } = this.#screen;
    const { driver } = level.scope!;
    const wasAlternate = tracker.settingOf(ALTERNATE);
    level.isEnded = true;
    this.#openCount--;
    this.#act(driver, () => this.#removeEnded(level));
    const drains = immediately && (!driver.writer.isClient || this.#screen.queue.isEmpty);
    if (drains) this.drain();
    if (this.isOpen) {
      host?.track(this);
      if (wasAlternate && !tracker.settingOf(ALTERNATE)) this.redraw();
      return drains ? undefined : this.flush(driver);
    }
    // The process does not have the terminal, so the modes from before the first scope stay off.
    if (this.#isAway) this.#levels.pop();
    const written = drains ? undefined : this.flush(driver);
    const untracked = host?.untrack(this, written);
    return written && (untracked ?? written);
  }

  restore(): unknown[] {
    const { tracker } = this.#screen;
    const errors: unknown[] = [];
    const hadTerminal = this.#levels.at(-1)?.scope !== undefined;
    if (!this.#isAway) this.#levels.push({ before: tracker.state });
    const affected = this.#innermost(this.#levels.length - 1);
    this.#act(this.#driver, () => {
      for (let level = affected.pop(); level; level = affected.pop()) {
        this.#callOnRestore(level, errors);
        // The scopes below the alternate screen erase themselves on the normal one.
        const leavesAlternate = tracker.settingOf(ALTERNATE) && !isOn(level.before, ALTERNATE);
        if (leavesAlternate && affected.some(({ scope }) => scope!.onRestore)) this.#show(level.before, this.#driver);
      }
      if (hadTerminal || (this.#levels.length > 1 && !tracker.isClean)) this.#showForShell(CLEAN, this.#driver);
    });
    return errors;
  }

  restoreUnscoped(): void {
    const { modes, style } = this.#screen.tracker.state;
    const driver = ([...modes.values()].find(({ on }) => on) ?? style)?.by;
    if (!driver) return;
    this.#driver = driver;
    this.restore();
    this.#show(CLEAN, driver);
    this.drain();
  }

  resume(): boolean {
    if (!this.#isAway) return false;
    const target = overlay(this.#levels.pop()!.before, this.#screen.tracker.state);
    const hasScope = this.#levels.at(-1)?.scope !== undefined;
    if (hasScope || target.modes.size > 0 || target.style)
      this.#act(this.#driver, () => this.#show(target, this.#driver));
    return hasScope && !hasHungUp(this.stream);
  }

  /** A scope below the alternate screen would draw on it, so its call waits until that screen is left. */
  redraw(): void {
    for (const level of this.#innermost(this.#levels.length)) {
      if (level.isEnded || !level.isRestored || this.#isCovered(level)) continue;
      level.isRestored = false;
      this.#call(level, level.scope!.onResume);
    }
  }

  drain(): void {
    this.#screen.buffer.drain(this.#driver.writer);
  }

  /** Waits for the restoring sequences, so that later output cannot overtake them. `flush()` reports any error. */
  flush({ writer } = this.#driver): Promise<void> {
    return new Promise((resolve) => {
      const timer = setTimeout(resolve, MAX_WAIT);
      const done = (): void => resolve(clearTimeout(timer));
      this.#screen.buffer.flush(writer).then(done, done);
    });
  }

  /** Call this when the screen may have changed. Error messages that the alternate screen took with it are shown again. */
  noteScreen(driver: Driver): void {
    const { host, tracker, buffer, queue } = this.#screen;
    const alternate = tracker.settingOf(ALTERNATE);
    if (alternate && this.isOpen)
      this.#stopRecordingErrors ??= host?.recordStandardError(alternate.by.stream, () => queue.isWriting);
    else if (this.#stopRecordingErrors && (!alternate || this.#acting <= 1)) {
      const text = this.#stopRecordingErrors();
      this.#stopRecordingErrors = undefined;
      if (!alternate && !hasHungUp(driver.stream)) buffer.write(text);
      buffer.commit(driver.writer);
    }
  }

  expectSuspension(suspension: Suspension): void {
    this.#nextSuspension = suspension;
  }

  beginSuspension(suspension: Suspension): void {
    this.#nextSuspension = undefined;
    if (!this.isOpen) return;
    this.restore();
    // An `onRestore` callback may have ended the last scope.
    if (!this.isOpen) return;
    this.#levels.at(-1)!.suspension = suspension;
    this.#screen.host?.track(this);
    this.#screen.buffer.muteWhile(this.#isOutsideRun);
  }

  /** The scopes that began during the suspension, and outlast it, become inner scopes of the suspended ones. */
  endSuspension(suspension: Suspension): void {
    const { host, buffer, tracker } = this.#screen;
    if (!this.#levels.some((level) => level.suspension === suspension)) return;
    this.restore();
    const index = this.#levels.findIndex((level) => level.suspension === suspension);
    const { before } = this.#levels.splice(index, 1)[0]!;
    for (const level of this.#levels.slice(index)) {
      level.before = overlay(before, level.before);
      if (level.scope) continue;
      level.before = overlay(level.before, tracker.takeUnsent());
      break;
    }
    if (!this.#levels.some((level) => level.suspension)) buffer.muteWhile(undefined);
    if (this.isOpen) host?.track(this);
    if ((!this.isOpen || !host || host.claim(this.stream, false)) && this.resume()) this.redraw();
  }

  /** Whether the process does not have the terminal. */
  get #isAway(): boolean {
    const top = this.#levels.at(-1);
    return top !== undefined && !top.scope && !top.suspension;
  }

  readonly #isOutsideRun = (): boolean => this.#acting === 0 && !isExiting() && this.#levels.some(dropsOutput);

  /** The scopes from the last gap before `end` up to there. */
  #innermost(end: number): Level[] {
    const levels = this.#levels.slice(0, end);
    return levels.slice(levels.findLastIndex(({ scope }) => !scope) + 1);
  }

  /** Whether the alternate screen hides this scope. */
  #isCovered(level: Level): boolean {
    const above = this.#levels[this.#levels.indexOf(level) + 1];
    return above !== undefined && !isOn(above.before, ALTERNATE) && !!this.#screen.tracker.settingOf(ALTERNATE);
  }

  /** A scope that ends before the level above it leaves that level to restore the state for both. */
  #removeEnded(level: Level | undefined): void {
    const levels = this.#levels;
    if (!level?.isEnded) return;
    if (level.scope!.onRestore && !level.isRestored && this.#isCovered(level)) return;
    this.#callOnRestore(level);
    // The callback may have ended other scopes, and this one with them.
    const index = levels.indexOf(level);
    if (index < 0) return;
    levels.splice(index, 1);
    const [below, above] = [levels[index - 1], levels[index]];
    const { driver } = level.scope!;
    // What the scope asked for during its suspension ends with it.
    if (above?.suspension) this.#screen.tracker.takeUnsent();
    if (above) above.before = level.before;
    else if (below?.scope) this.#show(level.before, driver);
    else this.#showForShell(level.before, driver);
    // What was set during the gap ends with the scope too.
    if (above && !above.scope && !(above.suspension && level.beganOutside === above.suspension)) {
      const next = levels[index + 1];
      if (next) next.before = CLEAN;
      else if (!this.#screen.tracker.isClean) this.#showForShell(CLEAN, driver);
    }
    this.#removeEnded(below);
  }

  #callOnRestore(level: Level, errors?: unknown[]): void {
    if (level.isRestored) return;
    level.isRestored = true;
    this.#call(level, level.scope!.onRestore, errors);
  }

  #call({ scope }: Level, callback: (() => void) | undefined, errors?: unknown[]): void {
    try {
      callback?.();
    } catch (error) {
      errors?.push(error);
      scope!.fail(error);
    }
  }

  #show(target: State, driver: Driver): void {
    const { tracker, buffer } = this.#screen;
    tracker.show(target, driver);
    // A write to a tty that has hung up would emit `error` on the program's stream.
    if (hasHungUp(driver.stream)) buffer.drop();
    else buffer.commit(driver.writer);
  }

  #showForShell(target: State, driver: Driver): void {
    const { tracker } = this.#screen;
    // Another library may have hidden the cursor. A printer that is on would get the bytes instead of the screen.
    if (!tracker.settingOf('cursor') && !isOn(target, 'cursor') && !tracker.settingOf('printer')) driver.put('cnorm');
    this.#show(target, driver);
  }

  /** Runs an action that may change screens. */
  #act(driver: Driver, action: () => void): void {
    this.#acting++;
    try {
      action();
      this.noteScreen(driver);
    } finally {
      this.#acting--;
    }
  }
}
