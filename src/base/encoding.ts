import { encodeLatin1, encodeUtf8 } from './byte-string.js';
import type { TerminalEnvironment } from './environment.js';

export type Encoding = 'utf8' | 'latin1';

export const ENCODERS: Readonly<Record<Encoding, (text: string) => string>> = {
  utf8: encodeUtf8,
  latin1: encodeLatin1,
};

export function localeOf(env: TerminalEnvironment): string | undefined {
  return env.LC_ALL || env.LC_CTYPE || env.LANG || undefined;
}

/** Whether the terminal reads UTF-8, from the `encoding` option or else the locale. Undefined if neither is set. */
export function readsUtf8(encoding: Encoding | undefined, env: TerminalEnvironment): boolean | undefined {
  if (encoding !== undefined) return encoding === 'utf8';
  const locale = localeOf(env);
  return locale === undefined ? undefined : /utf-?8/i.test(locale);
}

/** A locale such as `C` or `en_US` names no character set, and so says nothing about the terminal. */
export const namesOtherCharacterSet = (env: TerminalEnvironment): boolean =>
  /\.[^@]/.test(localeOf(env) ?? '') && !readsUtf8(undefined, env);
