import { show } from '../../base/arguments.js';
import { type Capabilities, noCapabilities, valuesOf } from '../../entry/capabilities.js';
import { KINDS, type Kind, STANDARD } from '../../entry/tables.js';
import { type Field, FieldScanner } from './fields.js';
import { fromTermcapString } from './from-termcap.js';
import { inferFromAix, inferFromTermcap } from './infer.js';
import { MAX_CAPABILITIES } from './limits.js';
import type { Extent } from './split.js';
import { findStandard } from './standard-names.js';
import { isModernExtension, VENDOR_NAMES } from './vendor-names.js';

export interface ReadOptions {
  /** Keep user-defined capabilities, as `tic -x`. */
  readonly extended: boolean;
  /** Keep commented-out ones as user-defined, as `tic -a`. */
  readonly commented?: boolean;
  /** Read termcap as BSD does, without ncurses' escapes, as `tic -K`. */
  readonly strict?: boolean;
  /** Infer nothing that the source does not say, as `tic -U`. */
  readonly literal?: boolean;
  /** Sees each string capability, and where it stands. */
  readonly onString?: ((name: string, value: string, offset: number) => void) | undefined;
}

/** An entry as it is written, before its `use=` are followed. */
export interface Definition {
  readonly header: string;
  readonly capabilities: Capabilities;
  readonly uses: readonly { readonly name: string; readonly offset: number }[];
}

/** `onField` lets the caller count, and stop at a limit. */
export function readDefinition(
  extent: Extent,
  options: ReadOptions,
  known: Map<string, Field>,
  onField: () => void,
): Definition {
  const { file, syntax, fault } = extent;
  if (fault) file.error(fault.offset, fault.message);
  const capabilities = noCapabilities();
  const uses: { name: string; offset: number }[] = [];
  const scanner = new FieldScanner(extent, known, options.strict);
  for (let field = scanner.next(); field; field = scanner.next()) {
    onField();
    const { name, value } = field;
    const { offset } = scanner;
    if (name === 'use' || name === 'tc') {
      if (typeof value === 'string' && value !== '') uses.push({ name: value, offset });
      else file.error(offset, `${name} needs the name of an entry`);
    } else if (options.commented || !name.startsWith('.')) define(capabilities, field, offset, extent, options);
    if (!checkCount(extent, capabilities)) break;
  }

  // Names with a `+` are fragments, which neither get defaults nor bring them.
  const standalone = !extent.header.includes('+') && uses.every(({ name }) => name.includes('+'));
  if (!options.literal && syntax === 'terminfo') inferFromAix(capabilities);
  else if (!options.literal) inferFromTermcap(capabilities, standalone);
  const header = syntax === 'termcap' && !options.extended ? withoutShortName(extent.header) : extent.header;
  return { header, capabilities, uses };
}

export function capabilityCount({ booleans, numbers, strings }: Capabilities): number {
  return booleans.size + numbers.size + strings.size;
}

/** Whether an entry has room for its capabilities. If not, that is reported. */
export function checkCount({ file, start }: Extent, capabilities: Capabilities): boolean {
  if (capabilityCount(capabilities) <= MAX_CAPABILITIES) return true;
  file.error(start, `an entry holds at most ${MAX_CAPABILITIES} capabilities`);
  return false;
}

/** Drops a first name of two characters, as in "d0|vt100". Only Version 6 Unix needed it. */
export function withoutShortName(header: string): string {
  return header[2] === '|' ? header.slice(3) : header;
}

function define(
  capabilities: Capabilities,
  field: Field,
  offset: number,
  { file, syntax }: Extent,
  options: ReadOptions,
): void {
  const written = kindOf(field.value);
  let standard = findStandard(syntax, field.name, written);
  const vendor =
    standard || (options.extended && isModernExtension(field)) ? undefined : VENDOR_NAMES[syntax].get(field.name);
  if (vendor !== undefined) {
    file.warn(
      offset,
      vendor ? `${field.name} is taken as ${vendor}` : `${field.name} has no standard form, and is left out`,
    );
    standard = findStandard(syntax, vendor, written);
    if (!standard) return;
  }
  if (!standard && !options.extended) {
    file.warn(offset, `unknown capability ${show(field.name)} is left out; -x keeps it`);
    return;
  }

  // Nothing tells the type of a user-defined capability that is only cancelled, until a `use=` does.
  const kind = standard?.kind ?? written ?? KINDS.find((each) => capabilities[each].has(field.name)) ?? 'strings';
  const { name } = standard ?? field;
  // Capabilities are kept by their terminfo names, so a stray termcap code `el` would replace `ce`.
  if (!standard && name.length === 2 && STANDARD[kind].indexOf(name) !== undefined) {
    file.warn(offset, `${name} is a terminfo name but no termcap code, and is left out`);
    return;
  }
  let value = kind === 'strings' && field.value === true ? '' : field.value;
  if (kind !== (kindOf(value) ?? kind)) {
    file.warn(offset, `${field.name} is a ${kind.slice(0, -1)} capability, and is left out`);
    return;
  }
  if (typeof value === 'string') {
    if (syntax === 'termcap')
      value = fromTermcapString(name, value, (message) => file.warn(offset, `${field.name}: ${message}`));
    options.onString?.(name, value, offset);
  }
  // The later field wins, also over a cancellation that was taken for a string.
  if (!standard && capabilities.strings.get(name) === null) capabilities.strings.delete(name);
  valuesOf(capabilities, kind).set(name, value);
}

function kindOf(value: Field['value']): Kind | undefined {
  return value === null ? undefined : value === true ? 'booleans' : typeof value === 'number' ? 'numbers' : 'strings';
}
