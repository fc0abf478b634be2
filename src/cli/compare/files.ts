import { decodeText, encodeUtf8 } from '../../base/byte-string.js';
import { visible, visibleBytes } from '../../base/visible.js';
import { copyCapabilities } from '../../entry/capabilities.js';
import { KINDS } from '../../entry/tables.js';
import { namesIn, primaryName } from '../../entry/terminal-name.js';
import { supplyAcsc } from '../../source/read/infer.js';
import { retypeCancelled } from '../../source/read/merge.js';
import { sortAcscOf } from '../../source/write/acsc.js';
import type { Written } from '../../source/write/layout.js';
import type { Flags } from '../command.js';
import { printBytes } from '../io.js';
import { SourceJob } from '../source-job.js';
import { type Comparison, compare, sameUses } from './entries.js';
import { sameValue } from './same-value.js';

/** Of the entries that share a name, only so many are listed, or the lists could grow as the square of a file. */
const MAX_NAMESAKES = 16;

/** `infocmp -F`: pairs the entries of two source files by their names, and compares each pair. Returns the exit status. */
export function compareFiles(paths: readonly string[], flags: Flags, wanted: Comparison): number {
  if (flags.has('r') && !flags.has('T'))
    process.stderr.write('tinfo infocmp: warning: -r has no effect with -F, as in ncurses 6.4; -T resolves use=\n');
  const files = paths.map((path) => readEntries(path, flags));
  const [first, second] = files;
  if (!first || !second) return 1;
  const matches = [matchesOf(first, second), matchesOf(second, first)];
  const labels = paths.map((path, side) => `file ${side + 1} (${encodeUtf8(visible(path))})`);

  let lone = '';
  for (const [side, label] of labels.entries()) {
    lone += `In ${label} only:\n`;
    for (const [entry, others] of matches[side]!) {
      if (others.length === 0) lone += `\t${primaryNameOf(entry)}\n`;
      if (others.length < 2) continue;
      const list = others.map((other) => `\t${primaryNameOf(other)}\n`).join('');
      const message = `${primaryNameOf(entry)} in ${label} has several matches in ${labels[1 - side]}:\n${list}`;
      process.stderr.write(decodeText(message));
    }
  }

  // Whatever form the flags ask for, infocmp lists all capabilities by their terminfo names.
  const selection = { naming: 'names', extended: wanted.selection.extended, obsolete: true } as const;
  let equivalent = 'The following entries are equivalent:\n';
  let differing = 'Differing entries:\n';
  for (const [entry, others] of matches[0]!) {
    if (others.length !== 1) continue;
    const [a, b] = madeComparable(entry, others[0]!);
    if (areEquivalent(a, b, wanted.ignoreDelays)) equivalent += `${primaryNameOf(a)} = ${primaryNameOf(b)}\n`;
    else
      differing += `comparing ${primaryNameOf(a)} to ${primaryNameOf(b)}.\n${compare([a, b], { ...wanted, selection })}`;
  }
  printBytes(lone + equivalent + differing);
  return 0;
}

/** Undefined if the file has errors. A `use=` that leads nowhere is one, even if it is not to be resolved. */
function readEntries(path: string, flags: Flags): Written[] | undefined {
  // infocmp gives termcap no defaults, as tic with -U. It infers only acsc, and only after resolving.
  const reading = new Map([['U', ''], ...[...flags].filter(([flag]) => flag === 'a' || flag === 'x')]);
  const job = SourceJob.open(path, reading);
  const resolving = flags.has('T');
  const entries = job.extents.flatMap((extent) => {
    const resolved = job.resolver.resolved(extent);
    if (!resolved) return [];
    const { header, capabilities, uses } = resolving ? resolved : job.resolver.definition(extent);
    const own = copyCapabilities(capabilities);
    if (resolving && !flags.has('U')) supplyAcsc(own.strings);
    sortAcscOf(own);
    return { header, capabilities: own, uses: resolving ? [] : uses.map(({ name }) => name) };
  });
  return job.report() ? entries : undefined;
}

/** For each entry, those of `others` that share a name with it, in the order of their file. */
function matchesOf(entries: readonly Written[], others: readonly Written[]): Map<Written, Written[]> {
  const byName = new Map<string, number[]>();
  for (const [index, { header }] of others.entries())
    for (const name of new Set(namesIn(header)))
      byName.set(name, [...(byName.get(name) ?? []), index].slice(0, MAX_NAMESAKES));
  return new Map(
    entries.map((entry) => {
      const indexes = new Set(namesIn(entry.header).flatMap((name) => byName.get(name) ?? []));
      return [entry, [...indexes].sort((a, b) => a - b).map((index) => others[index]!)];
    }),
  );
}

function primaryNameOf({ header }: Written): string {
  return visibleBytes(primaryName(header));
}

/** Copies in which a user-defined capability that one entry only cancels has the type that the other gives it. */
function madeComparable(first: Written, second: Written): [Written, Written] {
  const [a, b] = [copyCapabilities(first.capabilities), copyCapabilities(second.capabilities)];
  retypeCancelled(a, b, undefined);
  retypeCancelled(b, a, undefined);
  return [
    { ...first, capabilities: a },
    { ...second, capabilities: b },
  ];
}

function areEquivalent(a: Written, b: Written, ignoreDelays: boolean): boolean {
  return (
    sameUses(a, b) &&
    KINDS.every((kind) => {
      const [ours, theirs] = [a.capabilities[kind], b.capabilities[kind]];
      const names = [...ours.keys(), ...theirs.keys()];
      return names.every((name) => sameValue(name, ours.get(name), theirs.get(name), ignoreDelays));
    })
  );
}
