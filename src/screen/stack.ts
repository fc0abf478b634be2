import { clearTimeout, setTimeout } from '../base/timers.js';
import type { ScreenControl, TtyClient } from '../node/machine.js';
import { ttyManager } from '../node/manager.js';
import { enterAlternateScreen, type Level, leaveLevel, type Scope, type ScopeParts, type Snapshot } from './level.js';
import type { Output } from './output/output.js';
import { changesIn, type Screen, type Settings } from './screen.js';

/** Milliseconds that the end of a scope waits for a stalled stream. */
const MAX_WAIT = 1000;

export const stacksOf = (screen: Screen): ScopeStack[] => screen.scopeStacks as ScopeStack[];

/**
 * The scopes on one screen, which together are one client of the tty manager. `#adopt` in another copy of tinfo reads
 * the public fields.
 */
export class ScopeStack implements TtyClient, ScreenControl {
  readonly stream: object;
  readonly drawing: ScreenControl = this;
  /** Oldest first. */
  readonly levels = new Map<Scope, Level>();
  bottom: Level | undefined;
  top: Level | undefined;
  /** The level that entered the alternate screen. */
  full: Level | undefined;
  /** The program's modes and style, saved while the shell or a child process has the terminal. */
  saved: Snapshot | undefined;
  readonly #output: Output;
  /** Scopes whose `onResume` call is pending, because the alternate screen hid them when the program resumed. */
  readonly #pendingResumes = new Set<Scope>();
  /** True while `open` asks the manager for the screen, before the full-screen level exists. */
  #enteringFull = false;

  constructor(output: Output) {
    this.stream = output.stream;
    this.#output = output;
  }

  open(scope: Scope, parts: ScopeParts, full: boolean): void {
    const { screen } = this.#output;
    if (this.bottom) {
      // A background job stops here until `fg`, before it takes the screen.
      this.#enteringFull = full && !this.full;
      if (this.#enteringFull) ttyManager().enter(this);
      this.#enteringFull = false;
      if (this.#push([scope], parts, this.state(), full) && full && !this.saved) enterAlternateScreen(this.top!);
      return;
    }
    this.saved = { modes: new Map(screen.modes) };
    this.#push([scope], parts, this.saved, full);
    stacksOf(screen).push(this);
    ttyManager().enter(this);
  }

  /** If `immediately` is true, the restoring sequences are written without waiting for a pending delay. */
  close(scope: Scope, immediately: boolean): Promise<void> {
    const level = this.levels.get(scope)!;
    for (const each of [this.levels, level.scopes, this.#pendingResumes]) each.delete(scope);
    const ended: Level[] = [];
    const left = this.levels.size === 0 ? this.end() : undefined;
    if (!left && level.above && level.scopes.size === 0) this.#mergeUp(level, level.above);
    else while (!left && this.top!.scopes.size === 0) ended.push(this.#pop());
    if (immediately) this.drain();
    if (!left && !this.full && !this.saved) this.#callResumes();
    return left ?? flush(ended);
  }

  /** The program's modes and style, including modes that it set while it did not have the terminal. */
  state(modes: Settings = this.#output.screen.modes): Snapshot {
    if (!this.saved) return { modes: new Map(modes), restyle: this.#output.screen.pen?.save() };
    return { ...this.saved, modes: new Map([...this.saved.modes, ...changesIn(modes, this.bottom!.before.modes)]) };
  }

  /** Removes this stack from its screen, and has the manager restore the terminal. */
  end(): Promise<void> {
    const stacks = stacksOf(this.#output.screen);
    const later = stacks[stacks.indexOf(this) + 1];
    stacks.splice(stacks.indexOf(this), 1);
    // Scopes that began during `suspend` have the terminal now, so they become responsible for restoring it.
    if (later && this.bottom) [later.bottom!.before, this.bottom] = [this.bottom.before, undefined];
    return ttyManager().leave(this);
  }

  take(): void {
    if (!this.bottom) return;
    const stacks = stacksOf(this.#output.screen);
    while (stacks.at(-1) !== this) this.#adopt(stacks[stacks.indexOf(this) + 1]!);
    const { modes, restyle } = this.state();
    const { parts } = this.top!;
    this.saved = undefined;
    if (this.full) enterAlternateScreen(this.full);
    parts.capabilities.modes.set(modes, !this.full);
    restyle?.();
    parts.output.commit();
  }

  giveBack(): void {
    const { bottom, saved } = this;
    if (!bottom) return;
    const modes = new Map(bottom.before.modes);
    // A shell needs its cursor, even if the program hid it before the first scope.
    if (this.levels.size > 0) modes.delete('cnorm');
    const { modes: current } = this.#output.screen;
    if (saved && current.size === modes.size && changesIn(current, modes).length === 0) return;
    this.saved = this.state();
    for (const level of saved ? [bottom] : this.#boundaries())
      leaveLevel(level, level === bottom ? { modes } : level.before, level === this.full && !saved);
  }

  drain(): void {
    this.#output.drain();
  }

  flush(): Promise<void> {
    return flush(this.#boundaries());
  }

  resume(): void {
    for (const scope of this.levels.keys()) this.#pendingResumes.add(scope);
    this.#callResumes();
  }

  redraws(): boolean {
    return [...this.levels.keys()].some(({ onResume }) => onResume);
  }

  coversScreen(): boolean {
    return this.full !== undefined || this.#enteringFull;
  }

  /** The innermost, full-screen and outermost levels. Leaving these also undoes all the levels between them. */
  #boundaries(): Level[] {
    return [...new Set([this.top, this.full, this.bottom])].filter((level) => level !== undefined);
  }

  /** Returns true if a new level was created, and false if the scopes joined the full-screen level. */
  #push(scopes: Iterable<Scope>, parts: ScopeParts, before: Snapshot, full: boolean): boolean {
    const level = (full && this.full) || { parts, before, scopes: new Set<Scope>(), below: this.top };
    for (const scope of scopes) {
      this.levels.set(scope, level);
      level.scopes.add(scope);
    }
    if (level === this.full) return false;
    if (this.top) this.top.above = level;
    this.top = level;
    this.bottom ??= level;
    if (full) this.full = level;
    return true;
  }

  #pop(): Level {
    const level = this.top!;
    if (this.saved) this.saved = level.before;
    else leaveLevel(level, level.before, level === this.full);
    if (level === this.full) this.full = undefined;
    this.top = level.below!;
    this.top.above = undefined;
    return level;
  }

  /**
   * Removes a level that ended before the one above it, which will then restore the state for both. A level directly
   * below the alternate screen stays until that screen is left.
   */
  #mergeUp(level: Level, above: Level): void {
    if (above === this.full) return;
    if (level === this.full || !above.parts.capabilities.has('sgr0')) above.parts = level.parts;
    if (level === this.full) this.full = above;
    above.before = level.before;
    above.below = level.below;
    if (level.below) level.below.above = above;
    else this.bottom = above;
  }

  /**
   * Makes inner scopes of those that began during `suspend` and outlast it. Their modes override this stack's modes.
   */
  #adopt(later: ScopeStack): void {
    later.giveBack();
    const base = later.bottom!.before.modes;
    const [ours, theirs] = [this.state(base), later.state()];
    const overlay = ({ modes, restyle = ours.restyle }: Snapshot): Snapshot => ({
      modes: new Map([...ours.modes, ...changesIn(modes, base)]),
      restyle,
    });
    for (let level = later.bottom; level; level = level.above)
      this.#push(level.scopes, level.parts, overlay(level.before), level === later.full);
    // Reset the screen to this stack's initial modes, so that `state` adds no changes to the snapshot saved next.
    this.top!.parts.capabilities.modes.set(this.bottom!.before.modes, true);
    this.saved = overlay(theirs);
    later.bottom = undefined;
    later.levels.clear();
    later.end();
  }

  /** Calls each pending `onResume`. A scope below the alternate screen would draw on it, so its call is deferred. */
  #callResumes(): void {
    for (let level = this.full ?? this.bottom; level && this.#pendingResumes.size > 0; level = level.above) {
      for (const scope of level.scopes) {
        try {
          if (this.#pendingResumes.delete(scope)) scope.onResume?.call(undefined);
        } catch (error) {
          scope.fail(error);
        }
      }
    }
  }
}

/**
 * Waits for the restoring sequences, so that later output cannot overtake them. Stream errors are left for
 * `Terminal.flush()` to report.
 */
function flush(levels: readonly Level[]): Promise<void> {
  return new Promise((resolve) => {
    const timer = setTimeout(resolve, MAX_WAIT);
    Promise.allSettled(levels.map(({ parts }) => parts.output.flush())).then(() => resolve(clearTimeout(timer)));
  });
}
