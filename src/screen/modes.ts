// The modes that tinfo tracks. A mode is a terminal setting that lasts until it is turned off.
import { type Detector, having } from '../terminfo/entry/detector.js';
import type { CapabilityView } from '../terminfo/entry/entry.js';

export interface ModeInfo {
  readonly name: string;
  /** `term.mode` and `term.supports` take the name. */
  readonly named?: true;
  /** The capabilities that set the mode, and the one that ends it, which is sent without parameters. */
  readonly set?: readonly string[];
  readonly reset?: string;
  /** The number of the DEC private mode. */
  readonly number?: number;
  /** For a mode without a number: what a probe asks, and the answer of a terminal that has the mode. */
  readonly query?: { readonly question: string; readonly answer: RegExp };
  /** For a mode whose earlier value the terminal keeps: the sequences that push and pop it. */
  readonly stack?: readonly [push: string, pop: string];
  /** A better mode for the same purpose. If the terminal has it, its sequences are sent instead. */
  readonly prefers?: 'kittyKeyboard';
  /** Returns the capability by which an entry shows that the terminal has the mode. */
  readonly detect?: Detector;
  /** If the entry lacks this flag, the terminal starts in the mode, and so `set` and `reset` change places. */
  readonly needsFlag?: string;
  /** The only values of the parameter, if a pattern for the format would match too much. */
  readonly values?: readonly number[];
  /** Ending one mode of a group ends them all. Of those that are on, the last in this table is sent last. */
  readonly group?: string;
  /** Each capability adds to the others' settings, or with `'parameter'`, each value of its first parameter does. */
  readonly addsBy?: 'capability' | 'parameter';
  /** A change of screen may lose or hide the mode, so it is ended before one and set again afterwards. */
  readonly perScreen?: true;
  /** The terminal sends a stream of reports while the pointer moves. */
  readonly reportsMoves?: true;
}

const mouse = (entry: CapabilityView): string | undefined =>
  having('XM')(entry) ?? (/^\x1b\[[M<]$/.test(entry.string('kmous') ?? '') ? 'kmous' : undefined);

const sgrMouse = (entry: CapabilityView): string | undefined =>
  entry.string('XM')?.includes('1006') ? 'XM' : entry.string('kmous') === '\x1b[<' ? 'kmous' : undefined;

const focus = (entry: CapabilityView): string | undefined => having('fe')(entry) ?? mouse(entry);

const MARGINS = ['smglr', 'smglp', 'smgrp', 'smgl', 'smgr', 'smgtb', 'smgtp', 'smgbp', 'smgt', 'smgb'];

/** Modes are set in this order, and ended in reverse. */
const TABLE = [
  { name: 'alternateScreen', set: ['smcup'], reset: 'rmcup' },
  { name: 'title', stack: ['\x1b[22;0t', '\x1b[23;0t'], perScreen: true },
  { name: 'region', set: ['csr'], reset: 'csr', perScreen: true },
  { name: 'margins', set: MARGINS, reset: 'mgc', group: 'margins', addsBy: 'capability' },
  { name: 'memoryLock', set: ['meml'], reset: 'memu' },
  { name: 'palette', set: ['initc', 'initp'], reset: 'oc', group: 'palette', addsBy: 'parameter' },
  { name: 'cursor', set: ['civis', 'cvvis'], reset: 'cnorm' },
  { name: 'cursorShape', set: ['Ss'], reset: 'Se', values: [0, 1, 2, 3, 4, 5, 6] },
  { name: 'cursorColor', set: ['Cs'], reset: 'Cr' },
  { name: 'insert', set: ['smir'], reset: 'rmir' },
  { name: 'delete', set: ['smdc'], reset: 'rmdc' },
  { name: 'noWrapping', set: ['rmam'], reset: 'smam', needsFlag: 'am' },
  { name: 'noFlowControl', set: ['rmxon'], reset: 'smxon', needsFlag: 'xon' },
  { name: 'keypad', set: ['smkx'], reset: 'rmkx' },
  { name: 'meta', set: ['smm'], reset: 'rmm' },
  { name: 'scanCodes', set: ['smsc'], reset: 'rmsc' },
  { name: 'pcCharacters', set: ['smpch'], reset: 'rmpch' },
  { name: 'labels', set: ['smln'], reset: 'rmln' },
  { name: 'clock', set: ['dclk'], reset: 'rmclk' },
  { name: 'doubleWidth', set: ['swidm'], reset: 'rwidm' },
  { name: 'shadow', set: ['sshm'], reset: 'rshm' },
  { name: 'subscript', set: ['ssubm'], reset: 'rsubm' },
  { name: 'superscript', set: ['ssupm'], reset: 'rsupm' },
  { name: 'microMotion', set: ['smicm'], reset: 'rmicm' },
  { name: 'leftward', set: ['slm'], reset: 'rlm' },
  { name: 'upward', set: ['sum'], reset: 'rum' },
  { name: 'printQuality', set: ['sdrfq', 'snlq'], reset: 'snrmq' },
  { name: 'bracketedPaste', named: true, number: 2004, set: ['BE'], reset: 'BD', detect: having('BE') },
  { name: 'focusReports', named: true, number: 1004, set: ['fe'], reset: 'fd', detect: focus },
  { name: 'sgrMouse', number: 1006, detect: sgrMouse },
  {
    name: 'mouseClicks',
    named: true,
    number: 1000,
    set: ['XM'],
    reset: 'XM',
    values: [0, 1],
    group: 'mouse',
    detect: mouse,
  },
  { name: 'mouseDrags', named: true, number: 1002, group: 'mouse', reportsMoves: true, detect: mouse },
  { name: 'mouseMotion', named: true, number: 1003, group: 'mouse', reportsMoves: true, detect: mouse },
  { name: 'graphemes', named: true, number: 2027 },
  { name: 'colorSchemeReports', named: true, number: 2031 },
  { name: 'resizeReports', named: true, number: 2048 },
  // xterm's modifyOtherKeys at level 2, and metaSendsEscape, which is saved and restored.
  {
    name: 'extendedKeys',
    named: true,
    stack: ['\x1b[?1036s\x1b[?1036h\x1b[>4;2m', '\x1b[>4m\x1b[?1036r'],
    prefers: 'kittyKeyboard',
  },
  // Flag 1 tells keys apart, and flag 4 adds the key of the base layout.
  {
    name: 'kittyKeyboard',
    named: true,
    stack: ['\x1b[>5u', '\x1b[<u'],
    query: { question: '\x1b[?u', answer: /^\x1b\[\?\d+u$/ },
    perScreen: true,
  },
  // While the printer is on, it gets all other bytes.
  { name: 'printer', set: ['mc5'], reset: 'mc4' },
] as const satisfies readonly ModeInfo[];

type Row = (typeof TABLE)[number];

/** The name of a mode that tinfo knows. A named mode is sent only to terminals that support it. */
export type ModeName = Extract<Row, { named: true }>['name'];
/** The name of any mode in the table. */
export type KnownMode = Row['name'];

export const MODES: readonly (ModeInfo & { readonly name: KnownMode })[] = TABLE;
export const MODE_NAMES = MODES.filter(({ named }) => named).map(({ name }) => name as ModeName);

export const modeNamed = (name: KnownMode): ModeInfo => MODES.find((mode) => mode.name === name)!;
