// What a terminal's answers mean. The forms are those of xterm's "Control Sequences".
import { type Feature, PRIVATE_MODES } from './features.js';
import { EMULATORS, type EmulatorInfo, knownAs } from './table.js';

export interface Identity {
  /** Absent for an emulator that is not in the table. */
  readonly known?: EmulatorInfo | undefined;
  readonly name: string;
  /** `''` if it is not told. */
  readonly version: string;
  /** It is this version or a later one. */
  readonly vague?: boolean | undefined;
}

/** True or false for each feature that an answer speaks of. */
export type Findings = Partial<Record<Feature, boolean>>;

function match(answers: readonly string[], pattern: RegExp): string[] {
  for (const answer of answers) {
    const found = pattern.exec(answer);
    if (found) return found.slice(1);
  }
  return [];
}

/** The first of the primary device attributes: 1 or 6 for a VT100, and from 62 on for a VT220 and its heirs. */
export function levelIn(answers: readonly string[]): number {
  return Number(match(answers, /^\x1b\[\?(\d*)[\d;]*c$/)[0]);
}

export function secondaryIn(answers: readonly string[]): number[] | undefined {
  return match(answers, /^\x1b\[>([\d;]+)c$/)[0]
    ?.split(';')
    .map(Number);
}

/** By XTVERSION, as `kitty(0.26.5)` or `tmux 3.3a`, or else by the secondary device attributes. */
export function identityIn(answers: readonly string[]): Identity | undefined {
  const [text] = match(answers, /^\x1bP>\|([!-~][ -~]{0,99})$/);
  if (text !== undefined) {
    const [, name = text.trim(), told = ''] = /^(.+?)[ (]+(?:v|next-)?(\d[^ ()]*)/.exec(text) ?? [];
    const known = knownAs(name);
    const version = known?.rescale?.(told, {}) || told;
    return { known, name: known?.name ?? name, version };
  }
  const [type, firmware = 0, option = 0] = secondaryIn(answers) ?? [];
  for (const known of type === undefined ? [] : EMULATORS) {
    const version = known.secondary?.(type!, firmware, option, levelIn(answers));
    if (version !== undefined) return { known, name: known.name, version, vague: known.vague };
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

/** What is set before DECRQSS, to see how much of it the terminal keeps. */
export const TRIAL_RENDITION = '\x1b[48;2;1;2;3m\x1b[4:3m\x1b[58:2::4:5:6m';

/** The capabilities that XTGETTCAP asks for, and a value that works as ours does. xterm's `RGB` is -1 for none. */
export const CAPABILITIES: readonly (readonly [name: string, feature: Feature, value: RegExp])[] = [
  ['RGB', 'Tc', /^(?:$|[1-9])/],
  ['Tc', 'Tc', /^/],
  ['Smulx', 'Smulx', /\[4:/],
  ['Setulc', 'Setulc', /\[58[:;]2/],
  ['Sync', 'Sync', /\[\?2026/],
  ['Hls', 'Hls', /\]8;/],
  ['Ms', 'Ms', /\]52;/],
];

/** The modes that DECRQM asks for, and two of its answers. */
export const ASKED_MODES = { Sync: 2026, ...PRIVATE_MODES };
const [SET, RESET] = ['1', '2'];

const decodeHex = (hex: string): string => hex.replace(/../g, (pair) => String.fromCharCode(Number.parseInt(pair, 16)));

/** Most denials prove nothing: kitty denies `RGB`, and VTE all of DECRQSS. */
export function findingsIn(answers: readonly string[]): Findings {
  const findings: Findings = {};
  for (const pair of answers.flatMap((answer) => /^\x1bP1\+r([\da-f=;]*)$/i.exec(answer)?.[1]?.split(';') ?? [])) {
    const [name, value = ''] = pair.split('=').map(decodeHex);
    for (const [asked, feature, works] of CAPABILITIES)
      if (asked === name && works.test(value)) findings[feature] = true;
  }

  const [rendition = ''] = match(answers, /^\x1bP1\$r([\d;:]*)m$/);
  const keeps = (parameter: string): boolean => new RegExp(`;${parameter};`).test(`;${rendition};`);
  if (keeps('48[:;]2(?::\\d*)?[:;]1[:;]2[:;]3')) findings.Tc = true;
  else if (keeps('48[:;]5[:;]\\d+')) findings.Tc = false;
  if (keeps('4:3')) findings.Smulx = true;
  if (keeps('58[:;]2(?::\\d*)?[:;]4[:;]5[:;]6')) findings.Setulc = true;

  // Only a mode that can be both set and reset is of use.
  for (const [feature, state] of modeStatesIn(answers)) findings[feature] = state === SET || state === RESET;
  if (answers.some((answer) => /^\x1b\[\?\d+u$/.test(answer))) findings.kittyKeyboard = true;
  return findings;
}

/** The modes that the terminal says are on, or off. */
export function modesIn(answers: readonly string[], on: boolean): Feature[] {
  return modeStatesIn(answers).flatMap(([feature, state]) => (state === (on ? SET : RESET) ? feature : []));
}

function modeStatesIn(answers: readonly string[]): [feature: Feature, state: string][] {
  return Object.entries(ASKED_MODES).flatMap(([feature, mode]) => {
    const [state] = match(answers, new RegExp(`^\x1b\\[\\?${mode};(\\d)\\$y$`));
    return state === undefined ? [] : [[feature as Feature, state]];
  });
}
