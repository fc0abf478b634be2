/** A printf(3) conversion, such as `%-6.2x`. */
export interface Conversion {
  /** `d`, `o`, `x`, `X` or `s`. */
  readonly type: string;
  readonly flags: string;
  readonly width: number;
  readonly precision: number | undefined;
  /** Cached results for 0 to 255. The array has length 0 except for the few common conversions. */
  readonly printed: (string | undefined)[];
}

const PRINTED = new Map<string, (string | undefined)[]>();

export function parseConversion(modifiers: string, type: string): Conversion | undefined {
  const match = /^([-# 0]*)([1-9]\d*)?(?:\.(\d*))?$/.exec(modifiers);
  if (!match) return undefined;
  const [, flags = '', width = 0, precision] = match;
  const common = /^0?\d?(?:\.\d)?$/.test(modifiers);
  if (common && !PRINTED.has(modifiers + type)) PRINTED.set(modifiers + type, new Array(256));
  const printed = PRINTED.get(modifiers + type) ?? [];
  return {
    type,
    flags,
    width: Number(width),
    precision: precision === undefined ? undefined : Number(precision),
    printed,
  };
}

export function printNumber(conversion: Conversion, value: number): string {
  const { printed } = conversion;
  if (value >>> 0 >= printed.length) return convertNumber(conversion, value);
  printed[value] ??= convertNumber(conversion, value);
  return printed[value];
}

function convertNumber({ type, flags, width, precision }: Conversion, value: number): string {
  let digits = type === 'd' ? `${Math.abs(value)}` : (value >>> 0).toString(type === 'o' ? 8 : 16);
  if (type === 'X') digits = digits.toUpperCase();
  if (precision !== undefined) digits = precision === 0 && value === 0 ? '' : digits.padStart(precision, '0');

  let prefix = '';
  if (type === 'd') prefix = value < 0 ? '-' : flags.includes(' ') ? ' ' : '';
  else if (flags.includes('#') && type === 'o') prefix = digits.startsWith('0') ? '' : '0';
  else if (flags.includes('#') && value !== 0) prefix = `0${type}`;

  const zeroFilled = flags.includes('0') && !flags.includes('-') && precision === undefined;
  return justify(prefix + (zeroFilled ? digits.padStart(width - prefix.length, '0') : digits), flags, width);
}

export function printString({ flags, width, precision }: Conversion, bytes: string): string {
  return justify(bytes.slice(0, precision), flags, width);
}

function justify(bytes: string, flags: string, width: number): string {
  return flags.includes('-') ? bytes.padEnd(width) : bytes.padStart(width);
}
