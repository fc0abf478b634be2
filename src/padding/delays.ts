/** One `$<...>` of terminfo(5). */
export interface Delay {
  /** The delay's position in its string. */
  readonly offset: number;
  /** The length of the delay's text, or 0 if the text has been removed from the string. */
  readonly length: number;
  /** The duration in tenths of a millisecond, which is the syntax's finest unit. */
  readonly tenths: number;
  /** `*`: the time is for each affected line. */
  readonly proportional: boolean;
  /** `/`: the delay applies even with flow control. */
  readonly mandatory: boolean;
}

/** A byte string and its delays, in order. */
export interface Delayed {
  readonly bytes: string;
  readonly delays: readonly Delay[];
}

enum Byte {
  Dollar = 0x24,
  Star = 0x2a,
  Point = 0x2e,
  Slash = 0x2f,
  Zero = 0x30,
  Less = 0x3c,
  Greater = 0x3e,
}

const isDigit = (byte: number): boolean => byte >= Byte.Zero && byte <= Byte.Zero + 9;

/** Reads the delay whose `$<` is at `offset`. Returns undefined if what follows is not a delay. */
function delayAt(string: string, offset: number): Delay | undefined {
  let at = offset + 2;
  let tenths = 0;
  let proportional = false;
  let mandatory = false;
  let byte = string.charCodeAt(at);
  for (; isDigit(byte); byte = string.charCodeAt(++at)) tenths = 10 * (tenths + byte - Byte.Zero);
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
  if (tenths > Number.MAX_SAFE_INTEGER) tenths = Number.MAX_SAFE_INTEGER;
  return { offset, length: at + 1 - offset, tenths, proportional, mandatory };
}

/** Finds the delays of a byte string, and leaves their text in place. */
export function delaysIn(string: string): Delay[] {
  let delays: Delay[] | undefined;
  for (let at = 0; at < string.length - 3; at++) {
    if (string.charCodeAt(at) !== Byte.Dollar || string.charCodeAt(at + 1) !== Byte.Less) continue;
    const delay = delayAt(string, at);
    if (!delay) continue;
    // Most strings have one delay, and the first `push` on an empty array makes room for seventeen.
    if (delays) delays.push(delay);
    else delays = [delay];
    at += delay.length - 1;
  }
  return delays ?? [];
}

/** Takes the delays out of a byte string. */
export function splitDelays(string: string): Delayed {
  let bytes = '';
  let copied = 0;
  const delays = delaysIn(string).map((delay) => {
    bytes += string.slice(copied, delay.offset);
    copied = delay.offset + delay.length;
    return { ...delay, offset: bytes.length, length: 0 };
  });
  return { bytes: bytes + string.slice(copied), delays };
}
