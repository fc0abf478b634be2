import { decodeText, encodeUtf8 } from '../../base/byte-string.js';
import { visible, visibleBytes } from '../../base/visible.js';
import { copyCapabilities } from '../../terminfo/entry/capabilities.js';
import { KINDS } from '../../terminfo/entry/tables.js';
import { namesIn, primaryName } from '../../terminfo/entry/terminal-name.js';
import { supplyAcsc } from '../../terminfo/source/read/infer.js';
import { retypeCancelled } from '../../terminfo/source/read/merge.js';
import { sortAcscOf } from '../../terminfo/source/write/acsc.js';
import type { Written } from '../../terminfo/source/write/layout.js';
import type { Flags } from '../command.js';
import { printBytes } from '../io.js';
import { SourceInput } from '../source-input.js';
import { type Comparison, compare, sameUses, sameValue } from './entries.js';

/** Limits how many entries of one name are listed. Otherwise the output could be quadratic in the file's size. */
const MAX_MATCHES_PER_NAME = 16;

/** `infocmp -F`: pairs the entries of two source files by their names, and compares each pair. Returns the exit status. */
export function compareFiles(paths: readonly string[], flags: Flags, comparison: Comparison): number {
  if (flags.has('r') && !flags.has('T'))
    process.stderr.write('tinfo infocmp: warning: -r has no effect with -F, as in ncurses 6.4; -T resolves use=\n');
  const files = paths.map((path) => readEntries(path, flags));
  const [first, second] = files;
  if (!first || !second) return 1;
  const matches = [matchesOf(first, second), matchesOf(second, first)];
  const labels = paths.map((path, side) => `file ${side + 1} (${encodeUtf8(visible(path))})`);

  let unmatched = '';
  for (const [side, label] of labels.entries()) {
    unmatched += `In ${label} only:\n`;
    for (const [entry, others] of matches[side]!) {
      if (others.length === 0) unmatched += `\t${primaryNameOf(entry)}\n`;
      if (others.length < 2) continue;
      const list = others.map((other) => `\t${primaryNameOf(other)}\n`).join('');
      const message = `${primaryNameOf(entry)} in ${label} has several matches in ${labels[1 - side]}:\n${list}`;
      process.stderr.write(decodeText(message));
    }
  }

  // infocmp -F lists all capabilities by their terminfo names, whatever format the flags select.
  const selection = { naming: 'names', extended: comparison.selection.extended, obsolete: true } as const;
  let equivalent = 'The following entries are equivalent:\n';
  let differing = 'Differing entries:\n';
  for (const [entry, others] of matches[0]!) {
    if (others.length !== 1) continue;
    const [a, b] = withMatchingTypes(entry, others[0]!);
    if (areEquivalent(a, b, comparison.ignoreDelays)) equivalent += `${primaryNameOf(a)} = ${primaryNameOf(b)}\n`;
    else
      differing += `comparing ${primaryNameOf(a)} to ${primaryNameOf(b)}.\n${compare([a, b], { ...comparison, selection })}`;
  }
  printBytes(unmatched + equivalent + differing);
  return 0;
}

/** Returns undefined if the file has errors. A `use=` of a missing entry is an error, even without -T. */
function readEntries(path: string, flags: Flags): Written[] | undefined {
  // Like `tic -U`, infocmp adds no defaults to termcap entries. It infers only acsc, and only after resolving `use=`.
  const reading = new Map([['U', ''], ...[...flags].filter(([flag]) => flag === 'a' || flag === 'x')]);
  const input = SourceInput.open(path, reading);
  const resolving = flags.has('T');
  const entries = input.extents.flatMap((extent) => {
    const resolved = input.resolver.resolved(extent);
    if (!resolved) return [];
    const { header, capabilities, uses } = resolving ? resolved : input.resolver.definition(extent);
    const own = copyCapabilities(capabilities);
    if (resolving && !flags.has('U')) supplyAcsc(own.strings);
    sortAcscOf(own);
    return { header, capabilities: own, uses: resolving ? [] : uses.map(({ name }) => name) };
  });
  return input.report() ? entries : undefined;
}

/** Maps each entry to the entries of `others` that share a name with it, in file order. */
function matchesOf(entries: readonly Written[], others: readonly Written[]): Map<Written, Written[]> {
  const byName = new Map<string, number[]>();
  for (const [index, { header }] of others.entries())
    for (const name of new Set(namesIn(header)))
      byName.set(name, [...(byName.get(name) ?? []), index].slice(0, MAX_MATCHES_PER_NAME));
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

/**
 * Copies both entries. Where one merely cancels a user-defined capability, that capability gets the type it has in the
 * other.
 */
function withMatchingTypes(first: Written, second: Written): [Written, Written] {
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
