import { show } from '../../../base/arguments.js';
import { type Capabilities, noCapabilities, valuesOf } from '../../entry/capabilities.js';
import { KINDS, type Kind, STANDARD } from '../../entry/tables.js';
import { type Field, FieldScanner } from './fields.js';
import { fromTermcapString } from './from-termcap.js';
import { inferFromAix, inferFromTermcap } from './infer.js';
import { MAX_CAPABILITIES } from './limits.js';
import type { Syntax } from './source-file.js';
import type { Extent } from './split.js';
import { findStandard } from './standard-names.js';

const namePairs = (list: string): Map<string, string> =>
  new Map(list.split(/\s+/).map((pair) => pair.split('=') as [string, string]));

/**
 * Maps other systems' names to standard names in the same syntax, as tic does, or to `''` if there is no equivalent.
 * captoinfo(1) lists most of them, but gives `EE` as `me`.
 */
const VENDOR_NAMES: Readonly<Record<Syntax, ReadonlyMap<string, string>>> = {
  termcap:
    namePairs(`sb=sr BO=mr CI=vi CV=ve DS=mh EE=mh CF=vi CO=ve XS=mk EN=@7 GE=ae GS=as HM=kh LD=kL PD=kN PN=po PS=pf
    RT=@8 KA=k; KB=F1 KC=F2 KD=F3 KE=F4 KF=F5 BC=Sb HS=mh kq=%1 G5= G6= G7= G8= Gr= Gu= Gd= Gh= Gv= Gc= GG=`),
  terminfo: namePairs('ksel=kslt kbtab=kcbt font0=s0ds font1=s1ds font2=s2ds font3=s3ds'),
};

/** user_caps(5) gives two of XENIX's codes a new meaning: the start of a bracketed paste, and a number of colours. */
function isModernExtension({ name, value }: Field): boolean {
  return (name === 'PS' && value === '\x1b[200~') || (name === 'CO' && typeof value === 'number');
}

export interface ReadOptions {
  /** Keep user-defined capabilities, as `tic -x`. */
  readonly extended: boolean;
  /** Keep commented-out capabilities as user-defined ones, as `tic -a`. */
  readonly commented?: boolean;
  /** Read termcap as BSD does, without ncurses' escapes, as `tic -K`. */
  readonly strict?: boolean;
  /** Infer nothing that the source does not say, as `tic -U`. */
  readonly literal?: boolean;
  /** Called with each string capability and its offset in the file. */
  readonly onString?: ((name: string, value: string, offset: number) => void) | undefined;
}

/** An entry as it is written, before its `use=` are followed. */
export interface Definition {
  readonly header: string;
  readonly capabilities: Capabilities;
  readonly uses: readonly { readonly name: string; readonly offset: number }[];
}

/** Parses one entry. `onField` is called for each field, so that the caller can enforce a limit. */
export function readDefinition(
  extent: Extent,
  options: ReadOptions,
  known: Map<string, Field>,
  onField: () => void,
): Definition {
  const { file, syntax, layoutError } = extent;
  if (layoutError) file.error(layoutError.offset, layoutError.message);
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

  // An entry with a `+` in its name is a fragment. A fragment gets no defaults, and supplies none through `tc=`.
  const standalone = !extent.header.includes('+') && uses.every(({ name }) => name.includes('+'));
  if (!options.literal && syntax === 'terminfo') inferFromAix(capabilities);
  else if (!options.literal) inferFromTermcap(capabilities, standalone);
  const header = syntax === 'termcap' && !options.extended ? withoutShortName(extent.header) : extent.header;
  return { header, capabilities, uses };
}

export function capabilityCount({ booleans, numbers, strings }: Capabilities): number {
  return booleans.size + numbers.size + strings.size;
}

/** Whether an entry is within the limit on capabilities. Reports an error if it is not. */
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

  // The type of a cancelled user-defined capability is unknown until a `use=` supplies it.
  const kind = standard?.kind ?? written ?? KINDS.find((each) => capabilities[each].has(field.name)) ?? 'strings';
  const { name } = standard ?? field;
  // Capabilities are kept by their terminfo names, so a stray termcap code `el` would replace `ce`.
  if (!standard && name.length === 2 && STANDARD[kind].indexOf(name) !== undefined) {
    file.warn(offset, `${name} is a terminfo name, not a termcap code, and is left out`);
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
  // The later field wins, even over a cancellation that was assumed to be of a string.
  if (!standard && capabilities.strings.get(name) === null) capabilities.strings.delete(name);
  valuesOf(capabilities, kind).set(name, value);
}

function kindOf(value: Field['value']): Kind | undefined {
  return value === null ? undefined : value === true ? 'booleans' : typeof value === 'number' ? 'numbers' : 'strings';
}
