import { KINDS, type Kind, STANDARD } from '../../entry/tables.js';
import { TERMCAP_CODES } from '../../entry/termcap-codes.js';
import type { Syntax } from './source-file.js';

export interface Standard {
  readonly kind: Kind;
  readonly name: string;
}

const spellings: Partial<Record<Syntax, Map<string, Standard[]>>> = {};

function indexSpellings(syntax: Syntax): Map<string, Standard[]> {
  const bySpelling = new Map<string, Standard[]>();
  for (const kind of KINDS) {
    const { names, longNames } = STANDARD[kind];
    names.forEach((name, at) => {
      for (const spelling of syntax === 'termcap' ? [TERMCAP_CODES[kind][at]!] : [name, longNames[at]!]) {
        // Two string capabilities have the code `ML`, and tic uses the later one.
        const others = bySpelling.get(spelling)?.filter((other) => other.kind !== kind) ?? [];
        bySpelling.set(spelling, [...others, { kind, name }]);
      }
    });
  }
  return bySpelling;
}

/**
 * Finds the standard capability for a name in source. The termcap codes `ma` and `MT` each name two capabilities, so
 * the type of the written value selects one.
 */
export function findStandard(syntax: Syntax, spelling: string, written: Kind | undefined): Standard | undefined {
  spellings[syntax] ??= indexSpellings(syntax);
  const found = spellings[syntax].get(spelling);
  return found && (found[1] && found[1].kind === written ? found[1] : found[0]);
}
