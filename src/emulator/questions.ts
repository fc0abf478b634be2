// Which questions a terminal is asked. Some print what they do not know, so the first round finds out who is there.
import type { Entry } from '../entry/entry.js';
import {
  ASKED_MODES,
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
  /** It is more than a VT100. */
  readonly advanced: boolean;
  readonly findings: Findings;
  readonly modesOn: readonly Feature[];
  readonly modesOff: readonly Feature[];
  readonly background: [red: number, green: number, blue: number] | undefined;
}

const SECONDARY_ATTRIBUTES = '\x1b[>c';
const XTVERSION = '\x1b[>0q';
const BACKGROUND = '\x1b]11;?\x1b\\';
const KEYBOARD_FLAGS = '\x1b[?u';
const VT102_ANSWER = '\x1b[?6c';
const VT220 = 62;
/** Secondary attributes that several emulators share: Konsole's and its offspring's, and PuTTY's. They print a DCS. */
const PRINTING_FIRMWARE = [115, 136];

/** DECRQM, the keyboard's flags, DECRQSS, and an XTGETTCAP for each name, since xterm stops at the first unknown one. */
function featureQuestions(): string {
  const hex = (name: string): string => name.replace(/./g, (letter) => letter.charCodeAt(0).toString(16).toUpperCase());
  const modes = Object.values(ASKED_MODES).map((mode) => `\x1b[?${mode}$p`);
  const capabilities = CAPABILITIES.map(([name]) => `\x1bP+q${hex(name)}\x1b\\`);
  return [...modes, KEYBOARD_FLAGS, TRIAL_RENDITION, '\x1bP$qm\x1b\\\x1b[m', ...capabilities].join('');
}

const prints = ({ known, version }: Partial<DetectedEmulator> | Identity): boolean =>
  known?.printsBefore !== undefined && version !== undefined && !isAtLeast(version, known.printsBefore);

/** `expected` are the emulators that the environment points to. Undefined if the terminal does not answer. */
export async function queryTerminal(
  conversation: Conversation,
  entry: Entry,
  expected: readonly DetectedEmulator[],
): Promise<ProbeResult | undefined> {
  const first = await conversation.ask(SECONDARY_ATTRIBUTES + (expected.some(prints) ? '' : XTVERSION));
  if (!first) return undefined;
  // JediTerm gives this answer to both questions for attributes. Its second must not be left for the shell.
  const isJediTerm = first.join() === VT102_ANSWER && (await conversation.nextUnasked()) === VT102_ANSWER;
  const identity = isJediTerm ? { known: knownAs('JediTerm'), name: 'JediTerm', version: '' } : identityIn(first);

  const secondary = secondaryIn(first);
  const isVt220 = levelIn(first) >= VT220;
  const suspects = identity ? [identity] : expected;
  const mayPrint = suspects.some(prints) || (!identity && PRINTING_FIRMWARE.includes(secondary?.[1] ?? 0));
  const advanced = isVt220 || identity !== undefined || secondary !== undefined;
  const skipsUnknown = !mayPrint && (isVt220 || identity !== undefined);
  // GNU screen passes OSC 11 to the terminal outside, whose answer would come too late.
  const knowsOsc = !suspects.some(({ known }) => known?.forwards || known?.fragile) && (advanced || entry.flag('XT'));
  const questions = (skipsUnknown ? featureQuestions() : '') + (knowsOsc ? BACKGROUND : '');
  const answers = [...first, ...((questions && (await conversation.ask(questions))) || [])];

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
