// Chooses the queries for a probe. Some terminals print the queries that they do not recognize, so the first round only
// identifies the emulator.

import { MODES } from '../screen/modes.js';
import type { Entry } from '../terminfo/entry/entry.js';
import {
  askedModes,
  backgroundIn,
  CAPABILITIES,
  type Findings,
  findingsIn,
  type Identity,
  identityIn,
  levelIn,
  modesIn,
  secondaryIn,
  TRIAL_RENDITION,
} from './answers.js';
import type { Conversation } from './conversation.js';
import type { DetectedEmulator } from './environment.js';
import type { Feature } from './features.js';
import { featuresOf, isAtLeast, knownAs } from './table.js';

export interface ProbeResult {
  readonly identity: Identity | undefined;
  /** The terminal's answers show that it is more capable than a VT100. */
  readonly advanced: boolean;
  readonly findings: Findings;
  readonly modesOn: readonly Feature[];
  readonly modesOff: readonly Feature[];
  readonly background: [red: number, green: number, blue: number] | undefined;
}

const SECONDARY_ATTRIBUTES = '\x1b[>c';
const XTVERSION = '\x1b[>0q';
const BACKGROUND = '\x1b]11;?\x1b\\';
const VT102_ANSWER = '\x1b[?6c';
const VT220 = 62;
/** Firmware numbers that several emulators report: Konsole and its forks, and PuTTY. They print a DCS as text. */
const PRINTING_FIRMWARE = [115, 136];

/** DECRQM, modes' own queries, DECRQSS, and one XTGETTCAP per name, as xterm stops at the first unknown name. */
function featureQuestions(): string {
  const hex = (name: string): string => name.replace(/./g, (letter) => letter.charCodeAt(0).toString(16).toUpperCase());
  const modes = askedModes().map(([, number]) => `\x1b[?${number}$p`);
  const queries = MODES.map(({ query }) => query?.question ?? '');
  const capabilities = CAPABILITIES.map(([name]) => `\x1bP+q${hex(name)}\x1b\\`);
  return [...modes, ...queries, TRIAL_RENDITION, '\x1bP$qm\x1b\\\x1b[m', ...capabilities].join('');
}

const printsQueries = ({ known, version }: Partial<DetectedEmulator> | Identity): boolean =>
  known?.printsBefore !== undefined && version !== undefined && !isAtLeast(version, known.printsBefore);

/**
 * `expected` are the emulators that the environment suggests. Resolves to undefined if the terminal does not answer.
 */
export async function queryTerminal(
  ask: Conversation,
  entry: Entry,
  expected: readonly DetectedEmulator[],
): Promise<ProbeResult | undefined> {
  const first = await ask(SECONDARY_ATTRIBUTES + (expected.some(printsQueries) ? '' : XTVERSION), VT102_ANSWER);
  if (!first) return undefined;
  // JediTerm sends this answer to both device attribute queries. The second copy must not reach the shell.
  const isJediTerm = first.join('') === VT102_ANSWER.repeat(2);
  const identity = isJediTerm ? { known: knownAs('JediTerm'), name: 'JediTerm', version: '' } : identityIn(first);

  const secondary = secondaryIn(first);
  const isVt220 = levelIn(first) >= VT220;
  const candidates = identity ? [identity] : expected;
  const mayPrint = candidates.some(printsQueries) || (!identity && PRINTING_FIRMWARE.includes(secondary?.[1] ?? 0));
  const advanced = isVt220 || identity !== undefined || secondary !== undefined;
  const skipsUnknown = !mayPrint && (isVt220 || identity !== undefined);
  // GNU screen forwards OSC 11 to the outer terminal, whose answer would arrive after the end of the round.
  const knowsOsc = !candidates.some(({ known }) => known?.forwards || known?.noProbe) && (advanced || entry.flag('XT'));
  const questions = (skipsUnknown ? featureQuestions() : '') + (knowsOsc ? BACKGROUND : '');
  const answers = [...first, ...((questions && (await ask(questions))) || [])];

  const byVersion = identity?.known ? featuresOf(identity.known, identity.version) : [];
  const findings = { ...Object.fromEntries(byVersion.map((feature) => [feature, true])), ...findingsIn(answers) };
  return {
    identity,
    advanced,
    findings,
    modesOn: modesIn(answers, true),
    modesOff: modesIn(answers, false),
    background: backgroundIn(answers),
  };
}
