/** JSON that is safe to print on a terminal. `JSON.stringify` alone does not escape DEL or the C1 controls. */
export function toJson(value: unknown, indent = 0): string {
  const json = JSON.stringify(value, null, indent);
  return json.replace(/[\x7f-\x9f]/g, (control) => `\\u00${control.charCodeAt(0).toString(16)}`);
}

/** Formats a value for an error message: short, and with control characters escaped. */
export function show(value: unknown): string {
  if (typeof value === 'string') return toJson(value.length > 80 ? `${value.slice(0, 80)}…` : value);
  if (typeof value === 'symbol') return 'a symbol';
  if (typeof value === 'function') return 'a function';
  if (typeof value === 'bigint') return `${value}n`;
  if (typeof value === 'object' && value !== null) return Array.isArray(value) ? 'an array' : 'an object';
  return String(value);
}

export function wrongType(name: string, expected: string, value: unknown): TypeError {
  return new TypeError(`${name} must be ${expected}, not ${show(value)}`);
}

export function requireString(name: string, value: unknown): asserts value is string {
  if (typeof value !== 'string') throw wrongType(name, 'a string', value);
}

/** A value that can be printed as text. */
export type Text = string | number | bigint | boolean;

export function toText(value: unknown): string {
  if (typeof value === 'string') return value;
  if (typeof value === 'number' || typeof value === 'bigint' || typeof value === 'boolean') return String(value);
  throw wrongType('text', 'a string, a number, a bigint or a boolean', value);
}

export function requireBoolean(name: string, value: unknown): void {
  if (typeof value !== 'boolean') throw wrongType(name, 'a boolean', value);
}

export function requireFunction(name: string, value: unknown): void {
  if (typeof value !== 'function') throw wrongType(name, 'a function', value);
}

export function requireObject(name: string, value: unknown): void {
  if (typeof value !== 'object' || value === null) throw wrongType(name, 'an object', value);
}

export function requireInteger(name: string, value: unknown, least: number, most = 0x7fffffff): void {
  if (typeof value !== 'number') throw wrongType(name, 'a number', value);
  if (!Number.isInteger(value) || value < least || value > most) {
    throw new RangeError(`${name} must be a whole number from ${least} to ${most}, not ${value}`);
  }
}

export function requireOneOf(name: string, value: unknown, choices: readonly string[]): void {
  if (choices.includes(value as string)) return;
  const Kind = typeof value === 'string' ? RangeError : TypeError;
  throw new Kind(`${name} must be one of ${choices.map(show).join(', ')}, not ${show(value)}`);
}

/** A time for a timer, which may have a fraction. */
export function requireMilliseconds(name: string, value: unknown): void {
  requireInteger(name, typeof value === 'number' ? Math.ceil(value) : value, 0);
}
