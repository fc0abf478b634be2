import { visibleBytes } from '../../../base/visible.js';
import { STANDARD } from '../../entry/tables.js';
import { dropForeignAlternateSet } from './acsc.js';
import type { Written } from './layout.js';
import { inSubset } from './selection.js';
import { type TermcapStyle, termcapForm, withTermcapCapabilities, writeTermcap } from './termcap.js';

/** The size of the buffer that old termcap programs pass to tgetent, without the final NUL. */
export const MAX_TERMCAP_SIZE = 1023;

const numbered = (prefix: string, count: number): string[] =>
  Array.from({ length: count }, (_, index) => prefix + index);

/** `termcapForm` for one entry in one style. Fitting writes the entry after each step, and most strings stay the same. */
function rememberingForms(): typeof termcapForm {
  const latest = new Map<string, { value: string; form: string | undefined }>();
  return (name, value, strict) => {
    if (latest.get(name)?.value !== value) latest.set(name, { value, form: termcapForm(name, value, strict) });
    return latest.get(name)!.form;
  };
}

/**
 * Writes an entry as termcap source that fits the buffer of old programs. Comments in infocmp's wording list what was
 * removed.
 */
export function fitTermcap(written: Written, wanted: TermcapStyle): string {
  const capabilities = withTermcapCapabilities(written.capabilities);
  const { strings } = capabilities;
  let style = { ...wanted, sgr: strings.get('sgr') };
  let notes = '';
  const translate = rememberingForms();
  // As in ncurses, `tc=` fields do not count: a termcap library replaces them when it reads the entry.
  const size = (): number => writeTermcap({ ...written, capabilities, uses: [] }, style, translate).length - 1;
  const excess = (): number => size() - MAX_TERMCAP_SIZE;
  const note = (what: string): void => {
    notes += `# (${what} to fit entry within ${MAX_TERMCAP_SIZE} bytes)\n`;
  };
  const remove = (name: string): boolean => strings.get(name) != null && strings.delete(name);
  /** Removes the named capabilities in order, until the entry is estimated to fit. */
  const removeUntilFits = (names: string[], what: string): void => {
    let left = excess();
    const present =
      left > 0 ? names.filter((name) => strings.get(name) != null && inSubset(style.subset, 'strings', name)) : [];
    for (const name of present) {
      if (left >= 0) left -= strings.get(name)!.length + ':xx=:'.length;
      else break;
      strings.delete(name);
    }
    if (present.length > 0) note(`some ${what} capabilities suppressed`);
  };

  // The steps that lose the least come first.
  const steps = [
    () => {
      if (!style.translatableOnly) note('untranslatable capabilities removed');
      style = { ...style, translatableOnly: true };
    },
    () => {
      if (remove('sgr')) note('sgr removed');
    },
    () => {
      const own = [...strings]
        .filter(
          ([name, value]) =>
            style.extended && name.length <= 2 && value != null && STANDARD.strings.indexOf(name) === undefined,
        )
        .sort(([a], [b]) => (a < b ? -1 : 1));
      // Remove as few as possible. Each trial writes the whole entry, so the count is found by binary search.
      let [tooFew, enough] = [0, own.length];
      while (enough - tooFew > 1) {
        const count = (tooFew + enough) >> 1;
        for (const [name] of own.slice(0, count)) strings.delete(name);
        if (excess() > 0) tooFew = count;
        else enough = count;
        for (const [name, value] of own) strings.set(name, value);
      }
      for (const [name] of own.slice(0, enough)) if (remove(name)) note(`${visibleBytes(name)} removed`);
    },
    () => {
      notes += dropForeignAlternateSet(capabilities);
      if (remove('acsc')) note('acsc removed');
    },
    () => {
      note('terminfo-only capabilities suppressed');
      style = { ...style, subset: 'BSD' };
    },
    () => removeUntilFits(numbered('lf', 11), 'labels'),
    () => removeUntilFits(numbered('kf', 61).reverse(), 'function-key'),
    () => {
      notes += `# WARNING: this entry, ${size()} bytes long, may core-dump older termcap libraries!\n`;
    },
  ];
  if (style.subset && excess() <= 0) notes += dropForeignAlternateSet(capabilities);
  for (const step of steps) {
    if (excess() <= 0) break;
    step();
  }
  return notes + writeTermcap({ ...written, capabilities }, style, translate);
}
