// One level of a stack of scopes, and the bytes that enter and leave it.
import { append } from '../capability/capability.js';
import type { CapabilityTable } from '../capability/table.js';
import type { Output } from '../output/output.js';
import type { Settings } from '../output/screen.js';
import type { ScreenSize } from '../output/size.js';
import type { AttributeCapabilities } from '../style/attribute-capabilities.js';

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
  /** Sets the style again. */
  readonly restyle?: (() => void) | undefined;
}

/** Levels are a linked list, since any may end first. */
export interface Level {
  parts: ScopeParts;
  /** What its end puts back. */
  before: Snapshot;
  /** A `fullscreen` inside another joins that one's level. */
  readonly scopes: Set<Scope>;
  below?: Level | undefined;
  above?: Level | undefined;
}

export function enterAlternateScreen({ parts, before }: Level): void {
  // Some modes, such as kitty's keyboard flags, are each screen's own.
  parts.capabilities.modes.set(before.modes, true);
  // Many terminals clear with the background that is on.
  parts.attributes.setOnly(0, append);
  parts.capabilities.get('smcup').append();
  parts.capabilities.get('clear').append();
  parts.output.commit();
}

/** Resets the style and puts back `before`. With `alternate` it also leaves the alternate screen. */
export function leaveLevel({ parts, below }: Level, before: Snapshot, alternate: boolean): void {
  const { capabilities, attributes, output, size } = parts;
  const cursorWasSet = output.screen.modes.get('cnorm')?.on;
  attributes.setOnly(0, append);
  capabilities.modes.set(before.modes, !alternate);
  // Another library may have hidden the cursor.
  if (!below && !cursorWasSet && !before.modes.get('cnorm')?.on) capabilities.get('cnorm').writeTo(output, []);
  // The drawing may stay, as in GNU screen with its second screen off, and what follows should come below it.
  if (alternate && capabilities.has('cup')) {
    capabilities.get('cup').append(size.lines - 1, 0);
    capabilities.get('el').append();
  }
  if (alternate) capabilities.get('rmcup').append();
  before.restyle?.();
  output.commit();
}
