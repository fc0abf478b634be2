import { requireBoolean, requireInteger, requireObject, requireOneOf, wrongType } from '../../base/arguments.js';
import { decodeText } from '../../base/byte-string.js';
import { capabilitiesOf } from '../entry/capabilities.js';
import { Entry } from '../entry/entry.js';
import { DEFAULT_WIDTH, type Written } from './write/layout.js';
import { withTermcapCapabilities, writeTermcap } from './write/termcap.js';
import { writeTerminfo } from './write/terminfo.js';

/** Options for `formatSource`. */
export interface FormatOptions {
  /**
   * The syntax to write. The default is `'terminfo'`. In termcap, a capability that cannot be translated is commented
   * out with two dots.
   */
  readonly syntax?: 'terminfo' | 'termcap' | undefined;
  /** Whether user-defined capabilities are shown, as by `infocmp -x`. The default is `true`. */
  readonly extended?: boolean | undefined;
  /**
   * The column at which lines wrap, as in `infocmp -w`. The default is 60. With 0, each capability has its own line.
   * With `Infinity`, the whole entry is on one line.
   */
  readonly width?: number | undefined;
}

export function writtenForm(entry: Entry): Written {
  const { header, sections } = Entry.contents(entry);
  return { header, capabilities: capabilitiesOf(sections), uses: [] };
}

/** Returns an entry as terminfo or termcap source text. */
export function formatSource(entry: Entry, options: FormatOptions = {}): string {
  if (!(entry instanceof Entry)) throw wrongType('entry', 'an Entry', entry);
  requireObject('options', options);
  const { syntax = 'terminfo', extended = true, width = DEFAULT_WIDTH } = options;
  requireBoolean('extended', extended);
  requireOneOf('syntax', syntax, ['terminfo', 'termcap']);
  if (width !== Infinity) requireInteger('width', width, 0);

  const written = writtenForm(entry);
  if (syntax === 'terminfo') return decodeText(writeTerminfo(written, { naming: 'names', extended, width }));
  return decodeText(
    writeTermcap({ ...written, capabilities: withTermcapCapabilities(written.capabilities) }, { extended, width }),
  );
}
