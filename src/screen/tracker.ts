import { Effect, effectsOf } from './effects.js';
import { MODES } from './modes.js';
import type { OutputBuffer } from './output/buffer.js';
import { copyRendition, DEFAULT, PLAIN, type Rendition } from './rendition.js';
import { ALTERNATE, type Driver, isOn, type Setting, type Settings, type State } from './state.js';

type Change = readonly [key: string, setting: Setting | undefined];

/** Bounds the settings of a program that has ever more custom modes or colours. */
const MAX_SETTINGS = 1000;

const orderOf = ({ mode }: Setting): number => (MODES as readonly unknown[]).indexOf(mode);

/** A new region or margin sends the cursor home. */
function keepCursorIf(keeps: boolean, by: Driver, send: () => void): void {
  if (keeps) by.put('sc');
  send();
  if (keeps) by.put('rc');
}

/**
 * The one owner of what a screen shows. Drawing code reports what it has sent, and `show` writes the difference to
 * another state. The methods append bytes, and the caller must commit them.
 */
export class StateTracker {
  readonly #buffer: OutputBuffer;
  #modes = new Map<string, Setting>();
  /** The modes that the terminal had on by itself. */
  readonly #found = new Map<string, Setting>();
  /** The modes that were asked for while the output was being dropped. */
  #unsent = new Map<string, Setting>();
  /** What is pushed on the screen that is not showing, if the program has switched screens by itself. */
  #hidden: [string, Setting][] = [];
  #rendition = PLAIN;
  #styledBy: Driver | undefined = undefined;
  /** The effects that have not been made good since they happened. */
  #effects: Effect = Effect.MayReset | Effect.ReplacesStyle;
  #isSynchronized = false;

  constructor(buffer: OutputBuffer) {
    this.#buffer = buffer;
  }

  /** A copy of the state. */
  get state(): State {
    const by = this.styledBy;
    return { modes: new Map(this.#modes), style: by && { rendition: copyRendition(this.#rendition), by } };
  }

  /** Whether nothing has been set since `CLEAN` was shown. */
  get isClean(): boolean {
    return this.#modes.size === 0 && !this.styledBy;
  }

  get reportsMoves(): boolean {
    for (const { on, mode } of this.#modes.values()) if (on && mode.reportsMoves) return true;
    return false;
  }

  /** Returns the changes whose bytes were dropped, and forgets them. */
  takeUnsent(): State {
    const modes = this.#unsent;
    this.#unsent = new Map();
    return { modes };
  }

  /** The setting of a mode that tinfo has turned on. */
  settingOf(key: string): Setting | undefined {
    const setting = this.#modes.get(key);
    return setting?.on ? setting : undefined;
  }

  /** Writes the difference to `target`. `driver` resets the style, which other code may have changed. */
  show(target: State, driver: Driver): void {
    const [leaving, entering] = [this.settingOf(ALTERNATE), target.modes.get(ALTERNATE)];
    const switches = (leaving !== undefined) !== isOn(target, ALTERNATE);
    if (switches) {
      const ending = this.#changesTo(target.modes, true).filter(([, setting]) => !setting?.on);
      // Saving the cursor on the alternate screen could overwrite the place that leaving it returns to.
      this.#apply(ending, !leaving);
      // Many terminals fill a cleared screen with the current background colour.
      driver.resetStyle();
      this.#switchScreens(leaving ?? entering!, !leaving);
    }
    this.#apply(this.#changesTo(target.modes, false), !switches || leaving !== undefined, target.modes);
    this.#modes = new Map(target.modes);
    if (!switches) driver.resetStyle();
    this.note(Effect.Restyles);
    target.style?.by.setStyle(target.style.rendition);
  }

  /** Writes the difference in one mode. */
  set(key: string, setting: Setting): void {
    if (this.#buffer.isMuted) this.#unsent.set(key, setting);
    else if (this.#differs(key, setting)) this.#apply([[key, setting]], true);
  }

  /** Records a setting whose bytes a capability has sent. */
  record(key: string, setting: Setting): void {
    const { group, addsBy } = setting.mode;
    const modes = this.#buffer.isMuted ? this.#unsent : this.#modes;
    if (key === ALTERNATE && modes === this.#modes && setting.on !== isOn({ modes }, key)) this.#swapHidden();
    if (group) {
      const replacesAll = !(addsBy && setting.on);
      if (replacesAll || modes.size >= MAX_SETTINGS) {
        const members = [...modes].filter(([, { mode }]) => mode.group === group);
        for (const [member] of replacesAll ? members : members.slice(0, MAX_SETTINGS / 2)) modes.delete(member);
      }
      modes.delete(key);
    }
    modes.set(key, setting);
  }

  /** Records a mode that was on before tinfo began, so that it is left on. */
  recordFound(key: string, setting: Setting): void {
    if (!this.#modes.has(key)) this.#found.set(key, setting);
  }

  /** Records the start or end of a synchronized update. Returns false if that is no change. */
  recordSynchronized(on: boolean): boolean {
    const changes = on !== this.#isSynchronized;
    this.#isSynchronized = on;
    return changes;
  }

  note(effects: Effect): void {
    this.#effects |= effects;
  }

  noteBytes(bytes: string): void {
    this.#effects |= effectsOf(bytes, this.#effects);
  }

  /** Whether any of these effects has happened and has not been made good. */
  hasHad(effects: Effect): boolean {
    return (this.#effects & effects) !== 0;
  }

  madeGood(effects: Effect): void {
    this.#effects &= ~effects;
  }

  /** The rendition that `style` set last. It is valid only if `styledBy` is defined. */
  get rendition(): Rendition {
    return this.#rendition;
  }

  /** The terminal that set the style last, unless the program has replaced that style by other means. */
  get styledBy(): Driver | undefined {
    return this.#effects & Effect.ReplacesStyle ? undefined : this.#styledBy;
  }

  /** Whether `driver` set the style last, and none of `doubts` has happened since. */
  isStyleKnown(driver: Driver, doubts: Effect): boolean {
    return (this.#effects & doubts) === 0 && this.#styledBy === driver;
  }

  /** The rendition is not copied, so the caller must not modify it until another is recorded. */
  recordStyle(rendition: Rendition, by: Driver): void {
    if (this.#buffer.isMuted) return;
    this.#rendition = rendition;
    this.#styledBy = by;
    this.#effects &= ~Effect.Restyles;
  }

  /** A quicker `recordStyle`, for a terminal whose last style is known. */
  changeStyle(rendition: Rendition): void {
    if (!this.#buffer.isMuted) this.#rendition = rendition;
  }

  /** Turns the style off if it has attributes or, with `orBackground`, a background colour. Returns what it was. */
  liftStyle(orBackground: boolean): State['style'] {
    const [rendition, by] = [this.#rendition, this.styledBy];
    if (!by || (rendition.attributes === 0 && !(orBackground && rendition.background !== DEFAULT))) return undefined;
    by.setStyle(PLAIN);
    return { rendition, by };
  }

  #differs(key: string, setting: Setting | undefined): boolean {
    const shown = this.#modes.get(key);
    // Popping without having pushed would remove another program's entry.
    if (!shown) return setting !== undefined && (setting.on || setting.push === '');
    if (shown === setting) return false;
    if (!setting) return shown.on !== this.#found.has(key) || shown.unverified;
    return shown.on !== setting.on || shown.unverified || (shown.on && shown.set.bytes !== setting.set.bytes);
  }

  /** The changes that lead to `target`, apart from the screen: the ends in reverse order, and then the starts. */
  #changesTo(target: Settings, endsPerScreen: boolean): Change[] {
    const [ends, starts]: [Change[], Change[]] = [[], []];
    const inOrder = [...new Map([...this.#modes, ...target])].sort(([, a], [, b]) => orderOf(a) - orderOf(b));
    for (const [key, { mode }] of inOrder) {
      const setting = endsPerScreen && mode.perScreen ? undefined : target.get(key);
      if (key === ALTERNATE || !this.#differs(key, setting)) continue;
      // A mode that is off needs no ending unless it has changed.
      if (setting?.on === false && !this.#modes.has(key) && !this.#found.has(key)) continue;
      const wanted = setting ?? this.#found.get(key);
      if (wanted?.on) starts.push([key, wanted]);
      else ends.unshift([key, wanted]);
    }
    return [...ends, ...starts];
  }

  /** A group's settings may overlap, so they are sent in the order that they have in `order`. */
  #apply(changes: readonly Change[], keepsCursor: boolean, order: Settings = this.#modes): void {
    /** For each group that has changed, the last bytes that ended it. */
    let groups: Map<string, string | undefined> | undefined;
    for (const [key, setting] of changes) {
      const shown = this.#modes.get(key);
      const { mode, by, push, set, reset } = setting?.on ? setting : shown?.on ? shown : (setting ?? shown!);
      if (setting && (setting.on || this.#modes.size < MAX_SETTINGS)) this.#modes.set(key, setting);
      else this.#modes.delete(key);
      if (mode.group) {
        groups ??= new Map();
        if (!setting?.on && groups.get(mode.group) !== reset.bytes) by.send(reset);
        groups.set(mode.group, setting?.on ? groups.get(mode.group) : reset.bytes);
      } else if (mode.name === 'region') {
        // The screen's height may have changed since the region was set.
        keepCursorIf(keepsCursor, by, () => (setting?.on ? by.send(set) : by.put('csr', 0, by.lines - 1)));
      } else {
        if (setting?.on && !shown?.on) this.#buffer.write(push);
        by.send(setting?.on ? set : reset);
      }
    }
    if (!groups) return;
    const members = [...new Map([...order, ...this.#modes]).values()].filter(({ mode }) => groups.has(mode.group!));
    for (const { on, mode, by, set } of members.sort((a, b) => orderOf(a) - orderOf(b)))
      if (on) keepCursorIf(keepsCursor && mode.group === 'margins', by, () => by.send(set));
  }

  #switchScreens({ by, set, reset }: Setting, toAlternate: boolean): void {
    // The contents may stay visible, as in GNU screen with `altscreen` off, so later output has to start below them.
    if (!toAlternate && by.has('cup')) {
      by.put('cup', by.lines - 1, 0);
      by.put('el');
    }
    by.send(toAlternate ? set : reset);
    if (toAlternate) by.put('clear');
    this.#swapHidden();
  }

  /** kitty has a stack of keyboard flags for each screen, so a pop must go to the screen that got the push. */
  #swapHidden(): void {
    const pushed: [string, Setting][] = [];
    this.#modes.forEach((setting, key) => {
      if (setting.on && setting.push !== '' && setting.mode.perScreen) pushed.push([key, setting]);
    });
    for (const [key] of pushed) this.#modes.delete(key);
    for (const [key, setting] of this.#hidden) this.#modes.set(key, setting);
    this.#hidden = pushed;
  }
}
