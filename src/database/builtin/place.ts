import { parseByteString } from '../../compiled/parse.js';
import { Entry } from '../../entry/entry.js';
import { NO_SUCH_ENTRY, type Place, placeByNames } from '../place.js';
import { DERIVED } from './derived.js';
import { COMPILED } from './entries.generated.js';

const ORIGIN = { kind: 'builtin' } as const;

function find(name: string): Entry | string {
  const compiled = COMPILED.find(([names]) => names.includes(name));
  if (compiled) return parseByteString(atob(compiled[1]), ORIGIN);
  const derived = DERIVED.find(({ names }) => names.includes(name));
  if (!derived) return NO_SUCH_ENTRY;
  const { base, ...overrides } = derived;
  return Entry.withOrigin((find(base) as Entry).with(overrides), ORIGIN);
}

export const BUILT_IN: Place = placeByNames('the built-in entries', find, () => [
  ...COMPILED.flatMap(([names]) => names),
  ...DERIVED.flatMap(({ names }) => names),
]);
