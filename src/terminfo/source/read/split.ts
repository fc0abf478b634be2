import { standardKind } from '../../entry/tables.js';
import { skipBlanks } from './characters.js';
import { fieldAtStart, lostIndentation } from './likely-mistakes.js';
import { occurrences, requireWithin } from './limits.js';
import { nonSourceLineError } from './not-source.js';
import type { SourceFile, Syntax } from './source-file.js';

/** The location of an entry in its file. The fields are parsed only when the entry is needed. */
export interface Extent {
  readonly file: SourceFile;
  readonly syntax: Syntax;
  /** The names and the description, as bytes. */
  readonly header: string;
  readonly start: number;
  readonly fieldsStart: number;
  end: number;
  /** The comments and blank lines before it. */
  readonly comment: string;
  /** An error in the layout of the entry's lines, which is reported when the entry is parsed. */
  layoutError?: { readonly offset: number; readonly message: string };
}

const FIELD = /([a-z][A-Za-z0-9]*)([#=@,])/y;

/** System V has an entry of this name, which is also a boolean's. */
const DAISY = 'daisy,';

const LOST_INDENTATION = 'the indentation is lost: a line of capabilities must start with a tab or a space';

/** An entry runs from a line that starts in the first column to the next such line. */
export function splitEntries(file: SourceFile): Extent[] {
  const { text } = file;
  const extents: Extent[] = [];
  let commentStart = 0;
  let previous = '';
  let strayReported = false;
  let names = 0;
  let above: Extent | undefined;
  for (let start = 0, end = 0; start < text.length; start = end + 1) {
    end = lineEnd(text, start);
    const first = text[start];
    if (start === end) previous = '';
    if (first === '#' || start === end) continue;
    const line = text.slice(start, end);
    const continued = above?.syntax === 'termcap' && continues(previous, line);
    const unindented = first !== ' ' && first !== '\t' && first !== ':' && !continued;
    const nonSource = unindented && !/^\w+=/.test(line) && nonSourceLineError(line, text[end + 1]);
    const named = unindented && isLoneName(line, text.slice(end + 1, end + 2), !above || start > commentStart);
    if (unindented && above && !nonSource && !named && belongsAbove(above, line, previous, text[end + 1])) {
      above.layoutError ??= { offset: start, message: LOST_INDENTATION };
      above.end = end;
    } else if (nonSource) {
      file.error(start, nonSource);
      // The indented lines that follow belong to no entry, and need no error of their own.
      strayReported = true;
      if (above && previous.endsWith('\\') && /[ \t]/.test(text[end + 1] ?? ''))
        above.layoutError ??= { offset: start, message: nonSource };
      above = undefined;
    } else if (unindented) {
      const comment = text.slice(commentStart, start);
      const extent: Extent = { file, start, end, comment, ...readHeader(file, start) };
      if (named && line !== DAISY && fieldAtStart(line, 'terminfo') === 'known')
        file.warn(start, `${extent.header} is taken as the name of an entry; indent it if it is a capability`);
      else if (
        !above &&
        !named &&
        (/^\w+(?:=|#\d+$)/.test(extent.header) || fieldAtStart(line, 'terminfo') === 'known')
      )
        extent.layoutError = { offset: start, message: "the entry's names are missing, and the indentation is lost" };
      above = extent;
      names += occurrences(extent.header, '|') || 1;
      requireWithin(file.name, 'entries', extents.push(extent));
      requireWithin(file.name, 'names', names);
    } else if (above) above.end = end;
    else if (!strayReported && !/^\s*#/.test(line)) {
      file.error(start, "an entry's names must start in the first column");
      strayReported = true;
    }
    previous = line;
    commentStart = end + 1;
  }
  return extents;
}

/**
 * Whether a line such as "hc," names an entry, although it could be a boolean capability. `apart` is true if no entry
 * ends on the line directly above.
 */
function isLoneName(line: string, below: string, apart: boolean): boolean {
  return line === DAISY ? apart || /[ \t#]/.test(below) : apart && /^\w+,$/.test(line) && /[ \t]/.test(below);
}

/**
 * Whether an unindented line contains capabilities rather than names. `below` is the first character of the next line.
 */
function belongsAbove(above: Extent, line: string, previous: string, below: string | undefined): boolean {
  if (above.syntax === 'termcap')
    return /^\w+(?:=|#\d+:|@:)/.test(line) || (previous.endsWith('\\') && fieldAtStart(line, 'termcap') === 'known');
  if (lostIndentation(line, previous)) return true;
  // A line such as "foo," may be a name or a user-defined boolean. It is a boolean if the entry above has a
  // description, no indented line follows, and a name would leave an entry empty or the one above has a fault.
  const leavesEmpty = above.end <= above.fieldsStart + 1 || line.indexOf(',') === line.length - 1;
  const headsLines = below === ' ' || below === '\t' || below === '#';
  const described = above.fieldsStart - above.start < 1024 && above.header.includes('|');
  return (
    described && previous !== '' && !headsLines && /^\w+,[^=#]*$/.test(line) && (leavesEmpty || 'layoutError' in above)
  );
}

/**
 * A backslash joins termcap lines. One is often left on an entry's last line, so a line of names still starts a new
 * entry.
 */
function continues(previous: string, line: string): boolean {
  if (!previous.endsWith('\\')) return false;
  return !previous.endsWith(':\\') || /^(?:..?:|[^:|]{1,3}[=#@])/.test(line);
}

export function lineEnd(text: string, start: number): number {
  const end = text.indexOf('\n', start);
  return end < 0 ? text.length : end;
}

/**
 * The separator after the names determines the syntax: a comma for terminfo, a colon for termcap. A description may
 * contain either.
 */
function readHeader(file: SourceFile, start: number): Pick<Extent, 'syntax' | 'header' | 'fieldsStart'> {
  const { text } = file;
  const line = text.slice(start, lineEnd(text, start));
  const comma = /[:\\]$/.test(line) && line.includes(':') ? -1 : commaAfterNames(line);
  const colon = line.endsWith(',') ? -1 : line.indexOf(':');
  if (colon < 0 ? !line.endsWith('\\') || comma >= 0 : comma >= 0 && comma < colon) {
    const end = comma >= 0 ? comma : line.length;
    if (comma < 0 && !line.includes(','))
      file.error(start + end, 'the names must end with a comma, or in termcap a colon');
    let last = end;
    while (last > 0 && ', \t'.includes(line[last - 1]!)) last--;
    return { syntax: 'terminfo', header: line.slice(0, last), fieldsStart: start + end };
  }
  // Termcap's names may continue over escaped newlines.
  let end = start;
  while (end < text.length && text[end] !== ':' && (text[end] !== '\n' || text[end - 1] === '\\')) end++;
  return { syntax: 'termcap', header: text.slice(start, end).replace(/\\\n[ \t]*/g, ''), fieldsStart: end };
}

/** Finds the comma that ends the header. As in tic, a comma in the description ends it only if a capability follows. */
function commaAfterNames(line: string): number {
  const bar = line.indexOf('|');
  for (let at = line.indexOf(','); at >= 0; at = line.indexOf(',', at + 1)) {
    if (line[at + 1] === ',' && bar >= 0 && at > bar) continue;
    FIELD.lastIndex = skipBlanks(line, at + 1);
    const [, name, mark] = FIELD.exec(line) ?? [];
    if (bar < 0 || at < bar || (name && (mark !== ',' || standardKind(name)))) return at;
  }
  return -1;
}

/**
 * The names by which an entry can be found. The last field is a description, but is also a name if it has no blanks.
 */
export function namesOf(header: string): string[] {
  const fields = header.split('|');
  return fields.length > 1 && /\s/.test(fields.at(-1)!) ? fields.slice(0, -1) : fields;
}
