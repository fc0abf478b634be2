// Parses a terminal's answers to a probe. The formats are described in xterm's "Control Sequences".
import { MODES } from '../screen/modes.js';
import type { Feature } from './features.js';
import { EMULATORS, type EmulatorInfo, knownAs } from './table.js';

export interface Identity {
  /** Absent for an emulator that is not in the table. */
  readonly known?: EmulatorInfo | undefined;
  readonly name: string;
  /** `''` if the terminal reports no version. */
  readonly version: string;
  /** `version` is only a lower bound. */
  readonly inexact?: boolean | undefined;
}

/** Whether the terminal has a feature, for each feature that its answers cover. */
export type Findings = Partial<Record<Feature, boolean>>;

function match(answers: readonly string[], pattern: RegExp): string[] {
  for (const answer of answers) {
    const found = pattern.exec(answer);
    if (found) return found.slice(1);
  }
  return [];
}

/** The first primary device attribute: 1 or 6 for a VT100, and 62 or more for a VT220 or a later model. */
export function levelIn(answers: readonly string[]): number {
  return Number(match(answers, /^\x1b\[\?(\d*)[\d;]*c$/)[0]);
}

export function secondaryIn(answers: readonly string[]): number[] | undefined {
  return match(answers, /^\x1b\[>([\d;]+)c$/)[0]
    ?.split(';')
    .map(Number);
}

/** Identifies the emulator by XTVERSION, such as `kitty(0.26.5)`, or else by the secondary device attributes. */
export function identityIn(answers: readonly string[]): Identity | undefined {
  const [text] = match(answers, /^\x1bP>\|([!-~][ -~]{0,99})$/);
  if (text !== undefined) {
    const [, name = text.trim(), reported = ''] = /^(.+?)[ (]+(?:v|next-)?(\d[^ ()]*)/.exec(text) ?? [];
    const known = knownAs(name);
    const version = known?.rescale?.(reported, {}) || reported;
    return { known, name: known?.name ?? name, version };
  }
  const [type, firmware = 0, option = 0] = secondaryIn(answers) ?? [];
  for (const known of type === undefined ? [] : EMULATORS) {
    const version = known.secondary?.(type!, firmware, option, levelIn(answers));
    if (version !== undefined) return { known, name: known.name, version, inexact: known.inexact };
  }
  return undefined;
}

/** OSC 11 gives each channel in one to four hexadecimal digits. */
export function backgroundIn(answers: readonly string[]): [red: number, green: number, blue: number] | undefined {
  const channels = match(answers, /^\x1b\]11;rgba?:([\da-f]{1,4})\/([\da-f]{1,4})\/([\da-f]{1,4})(?:\/[\da-f]+)?$/i);
  const [red, green, blue] = channels.map((hex) =>
    Math.round((255 * Number.parseInt(hex, 16)) / (16 ** hex.length - 1)),
  );
  return red === undefined ? undefined : [red, green!, blue!];
}

/** A style that is set before DECRQSS reads it back, to see which parts the terminal supports. */
export const TRIAL_RENDITION = '\x1b[48;2;1;2;3m\x1b[4:3m\x1b[58:2::4:5:6m';

/**
 * The capabilities that XTGETTCAP asks for, each with a pattern for the values that are compatible with the sequences
 * tinfo sends. xterm reports `RGB` as -1 when it has no direct colour.
 */
export const CAPABILITIES: readonly (readonly [name: string, feature: Feature, value: RegExp])[] = [
  ['RGB', 'Tc', /^(?:$|[1-9])/],
  ['Tc', 'Tc', /^/],
  ['Smulx', 'Smulx', /\[4:/],
  ['Setulc', 'Setulc', /\[58[:;]2/],
  ['Sync', 'Sync', /\[\?2026/],
  ['Hls', 'Hls', /\]8;/],
  ['Ms', 'Ms', /\]52;/],
];

/** The modes that DECRQM asks about. */
export const askedModes = (): (readonly [feature: Feature, number: number])[] => [
  ['Sync', 2026],
  ...MODES.flatMap(({ name, number }) => (number === undefined ? [] : [[name, number] as const])),
];
/** Two of the states that DECRPM reports. */
const [SET, RESET] = ['1', '2'];

const decodeHex = (hex: string): string => hex.replace(/../g, (pair) => String.fromCharCode(Number.parseInt(pair, 16)));

/** Most negative answers prove nothing: kitty denies having `RGB`, and VTE rejects every DECRQSS. */
export function findingsIn(answers: readonly string[]): Findings {
  const findings: Findings = {};
  for (const pair of answers.flatMap((answer) => /^\x1bP1\+r([\da-f=;]*)$/i.exec(answer)?.[1]?.split(';') ?? [])) {
    const [name, value = ''] = pair.split('=').map(decodeHex);
    for (const [asked, feature, compatible] of CAPABILITIES)
      if (asked === name && compatible.test(value)) findings[feature] = true;
  }

  const [rendition = ''] = match(answers, /^\x1bP1\$r([\d;:]*)m$/);
  const hasParameter = (parameter: string): boolean => new RegExp(`;${parameter};`).test(`;${rendition};`);
  if (hasParameter('48[:;]2(?::\\d*)?[:;]1[:;]2[:;]3')) findings.Tc = true;
  else if (hasParameter('48[:;]5[:;]\\d+')) findings.Tc = false;
  if (hasParameter('4:3')) findings.Smulx = true;
  if (hasParameter('58[:;]2(?::\\d*)?[:;]4[:;]5[:;]6')) findings.Setulc = true;

  // A mode is usable only if it can be both set and reset.
  for (const [feature, state] of modeStatesIn(answers)) findings[feature] = state === SET || state === RESET;
  for (const { name, query } of MODES)
    if (query && answers.some((answer) => query.answer.test(answer))) findings[name] = true;
  return findings;
}

/** The modes that the terminal says are on, or off. */
export function modesIn(answers: readonly string[], on: boolean): Feature[] {
  return modeStatesIn(answers).flatMap(([feature, state]) => (state === (on ? SET : RESET) ? feature : []));
}

function modeStatesIn(answers: readonly string[]): [feature: Feature, state: string][] {
  return askedModes().flatMap(([feature, mode]) => {
    const [state] = match(answers, new RegExp(`^\x1b\\[\\?${mode};(\\d)\\$y$`));
    return state === undefined ? [] : [[feature, state]];
  });
}
