// One level of a stack of scopes, and the bytes that enter and leave it.
import { append } from '../drawing/capability/capability.js';
import type { CapabilityTable } from '../drawing/capability/table.js';
import type { AttributeCapabilities } from '../drawing/style/attribute-capabilities.js';
import type { Output } from './output/output.js';
import type { ScreenSize } from './output/size.js';
import type { Settings } from './screen.js';

/** What a scope needs of its terminal. */
export interface ScopeParts {
  readonly capabilities: CapabilityTable;
  readonly output: Output;
  readonly size: ScreenSize;
  readonly attributes: AttributeCapabilities;
}

/** One call of `scope`, `fullscreen` or `enter`. */
export interface Scope {
  readonly onResume: (() => void) | undefined;
  fail(error: unknown): void;
}

export interface Snapshot {
  readonly modes: Settings;
  /** Restores the saved style. Without it, as for the outermost scope, the style stays reset. */
  readonly restyle?: (() => void) | undefined;
}

/** Levels form a linked list, since scopes can end in any order. */
export interface Level {
  parts: ScopeParts;
  /** The state to restore when the level ends. */
  before: Snapshot;
  /** The scopes that share this level. A `fullscreen` inside another one joins the outer one's level. */
  readonly scopes: Set<Scope>;
  below?: Level | undefined;
  above?: Level | undefined;
}

export function enterAlternateScreen({ parts, before }: Level): void {
  // The normal and alternate screens each have their own value of some modes, such as kitty's keyboard flags.
  parts.capabilities.modes.set(before.modes, true);
  // Many terminals fill a cleared screen with the current background colour.
  parts.attributes.setOnly(0, append);
  parts.capabilities.get('smcup').append();
  parts.capabilities.get('clear').append();
  parts.output.commit();
}

/** Resets the style and restores `before`. If `alternate` is true, also leaves the alternate screen. */
export function leaveLevel({ parts, below }: Level, before: Snapshot, alternate: boolean): void {
  const { capabilities, attributes, output, size } = parts;
  const cursorWasSet = output.screen.modes.get('cnorm')?.on;
  attributes.setOnly(0, append);
  capabilities.modes.set(before.modes, !alternate);
  // Another library may have hidden the cursor.
  if (!below && !cursorWasSet && !before.modes.get('cnorm')?.on) capabilities.get('cnorm').writeTo(output, []);
  // The contents may stay visible, as in GNU screen with `altscreen` off, so later output has to start below them.
  if (alternate && capabilities.has('cup')) {
    capabilities.get('cup').append(size.lines - 1, 0);
    capabilities.get('el').append();
  }
  if (alternate) capabilities.get('rmcup').append();
  before.restyle?.();
  output.commit();
}
