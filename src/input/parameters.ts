// The parameter string of a control sequence, as in section 5.4 of ECMA-48.

/** A parameter's value, then its sub-parameters: `97::99` is `[97, undefined, 99]`. */
export type Parameter = readonly (number | undefined)[];

export interface Parameters {
  /** The private marker (`<`, `=`, `>` or `?`), or `''`. */
  readonly marker: string;
  /** One item for each parameter, empty ones included. There is always at least one. */
  readonly list: readonly Parameter[];
}

const MAX_VALUE = 999_999_999;
const MINUS = 0x2d;
const ZERO = 0x30;
const NINE = 0x39;
const COLON = 0x3a;
const SEMICOLON = 0x3b;

/**
 * Returns undefined if the text is malformed. A parameter after the first may be negative, because some terminals
 * report a drag that has left the window.
 */
export function parseParameters(text: string): Parameters | undefined {
  const marker = text !== '' && text.charCodeAt(0) > SEMICOLON ? text[0]! : '';
  const list: (number | undefined)[][] = [];
  let value: number | undefined;
  let sign = 1;
  let isSubParameter = false;
  for (let at = marker.length; at <= text.length; at++) {
    // The end of the text ends a parameter, as a semicolon does.
    const code = at < text.length ? text.charCodeAt(at) : SEMICOLON;
    if (code >= ZERO && code <= NINE) {
      value = 10 * (value ?? 0) + sign * (code - ZERO);
    } else if (code === SEMICOLON || code === COLON) {
      if (value === undefined ? sign < 0 : Math.abs(value) > MAX_VALUE) return undefined;
      if (isSubParameter) list[list.length - 1]!.push(value);
      else list.push([value]);
      value = undefined;
      sign = 1;
      isSubParameter = code === COLON;
    } else if (code === MINUS && text[at - 1] === ';') sign = -1;
    else return undefined;
  }
  return { marker, list };
}
