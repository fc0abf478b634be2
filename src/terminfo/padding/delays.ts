/** One `$<...>` of terminfo(5). */
export interface Delay {
  /** The delay's position in its string. */
  readonly offset: number;
  /** The length of the delay's text. */
  readonly length: number;
  /** The duration in tenths of a millisecond, which is the syntax's finest unit. */
  readonly tenths: number;
  /** `*`: the time is for each affected line. */
  readonly proportional: boolean;
  /** `/`: the delay applies even with flow control. */
  readonly mandatory: boolean;
}

/** A byte string with its delays taken out and listed in order. */
export interface Delayed {
  readonly bytes: string;
  readonly delays: readonly Delay[];
}

/** The first byte of a delay. */
export const DOLLAR = 0x24;

/** The longest time for all the delays of one string. */
export const MAX_MILLISECONDS = 30_000;

enum Byte {
  Star = 0x2a,
  Point = 0x2e,
  Slash = 0x2f,
  Zero = 0x30,
  Less = 0x3c,
  Greater = 0x3e,
}

const isDigit = (byte: number): boolean => byte >= Byte.Zero && byte <= Byte.Zero + 9;

/** Reads the delay that starts at `offset`, if there is one. */
export function delayAt(string: string, offset: number): Delay | undefined {
  if (string.charCodeAt(offset) !== DOLLAR || string.charCodeAt(offset + 1) !== Byte.Less) return undefined;
  let at = offset + 2;
  let tenths = 0;
  let proportional = false;
  let mandatory = false;
  let byte = string.charCodeAt(at);
  for (; isDigit(byte); byte = string.charCodeAt(++at))
    tenths = 10 * Math.min(tenths + byte - Byte.Zero, MAX_MILLISECONDS);
  if (byte === Byte.Point) {
    byte = string.charCodeAt(++at);
    if (isDigit(byte)) tenths += byte - Byte.Zero;
    while (isDigit(byte)) byte = string.charCodeAt(++at);
  }
  if (at === offset + 2) return undefined;
  for (; byte === Byte.Star || byte === Byte.Slash; byte = string.charCodeAt(++at)) {
    if (byte === Byte.Star) proportional = true;
    else mandatory = true;
  }
  if (byte !== Byte.Greater) return undefined;
  return { offset, length: at + 1 - offset, tenths, proportional, mandatory };
}

export function splitDelays(string: string): Delayed {
  const delays: Delay[] = [];
  let bytes = '';
  let copied = 0;
  for (let at = string.indexOf('$'); at >= 0; at = string.indexOf('$', at + 1)) {
    const delay = delayAt(string, at);
    if (!delay) continue;
    bytes += string.slice(copied, at);
    copied = at + delay.length;
    delays.push({ ...delay, offset: bytes.length });
  }
  return { bytes: bytes + string.slice(copied), delays };
}
