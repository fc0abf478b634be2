// Infers the capabilities that old entries leave implicit, as tic does.
import type { Capabilities, StoredValue } from '../../entry/capabilities.js';
import { splitDelays } from '../../padding/delays.js';

type Strings = Map<string, StoredValue<string>>;

const VT100_ACSC = '``aaffggiijjkkllmmnnooppqqrrssttuuvvwwxxyyzz{{||}}~~';

/** The `acsc` letter of each position in AIX's `box1`. */
export const BOX1_LETTERS = 'lqkxjmwuvtn';

const XENIX_LINES = {
  j: 'G4',
  k: 'G1',
  l: 'G2',
  m: 'G3',
  n: 'GC',
  q: 'GH',
  t: 'GR',
  u: 'GL',
  v: 'GU',
  w: 'GD',
  x: 'GV',
};

/** For each code that `ko` can list: the capability, and the key that sends the same. */
const KO_KEYS: Partial<Record<string, [string, string]>> = {
  al: ['il1', 'kil1'],
  bt: ['cbt', 'kcbt'],
  cd: ['ed', 'ked'],
  ce: ['el', 'kel'],
  cl: ['clear', 'kclr'],
  ct: ['tbc', 'ktbc'],
  dc: ['dch1', 'kdch1'],
  dl: ['dl1', 'kdl1'],
  do: ['cud1', 'kcud1'],
  ei: ['rmir', 'krmir'],
  ho: ['home', 'khome'],
  ic: ['ich1', 'kich1'],
  im: ['smir', 'kIC'],
  le: ['cub1', 'kcub1'],
  nd: ['cuf1', 'kcuf1'],
  nl: ['nel', 'kent'],
  st: ['hts', 'khts'],
  up: ['cuu1', 'kcuu1'],
};

/** Sets a capability unless the entry gives or cancels it. */
function supply(strings: Strings, name: string, value: string | null | undefined | false): void {
  if (typeof value === 'string' && strings.get(name) === undefined) strings.set(name, value);
}

/** `standalone` is false for an entry that gets its defaults from another, through `tc=`. */
export function inferFromTermcap(capabilities: Capabilities, standalone: boolean): void {
  const { booleans, numbers, strings } = capabilities;
  if (standalone) supplyControls(capabilities);
  if (booleans.get('OTpt') && (numbers.get('it') ?? 8) === 8 && splitDelays(strings.get('ht') ?? '\t').bytes === '\t') {
    supply(strings, 'ht', '\t');
    numbers.set('it', 8);
  }
  supplyKoKeys(strings);
  if (standalone && !booleans.get('hc')) {
    for (const [name, value] of Object.entries({ kbs: '\b', kcub1: '\b', kcud1: '\n' })) supply(strings, name, value);
  }
  addLines(
    strings,
    Object.entries(XENIX_LINES).map(([letter, code]) => [letter, strings.get(`OT${code}`)]),
  );
  supplyAcsc(strings);
}

/** Termcap assumes that the ASCII controls work. Separate capabilities describe the exceptions and the delays. */
function supplyControls({ booleans, numbers, strings }: Capabilities): void {
  const delayed = (control: string, delay: string): string =>
    numbers.get(delay) ? `${control}$<${numbers.get(delay)}>` : control;
  const lineFeed = delayed('\n', 'OTdN');
  const feedsOnly = !booleans.get('OTNL') && lineFeed;

  supply(strings, 'is3', strings.get('OTi2'));
  supply(strings, 'rs2', strings.get('OTrs'));
  supply(strings, 'cr', delayed('\r', 'OTdC'));
  supply(strings, 'cub1', numbers.get('OTdB') || booleans.get('OTbs') ? delayed('\b', 'OTdB') : strings.get('OTbc'));
  supply(strings, 'cud1', strings.get('OTnl') || feedsOnly);
  if (strings.get('ind') === undefined && !booleans.get('OTns')) {
    // tic lets `nl` replace even a `do` that is given.
    if (strings.get('OTnl')) strings.set('cud1', strings.get('OTnl'));
    else supply(strings, 'ind', feedsOnly);
  }
  const [cr, down] = [strings.get('cr'), strings.get('ind') ?? strings.get('cud1')];
  supply(strings, 'nel', booleans.get('OTNL') ? lineFeed : cr != null && down != null && cr + down);
  if (booleans.get('OTxr') || booleans.get('OTnc')) strings.delete('cr');
  supply(strings, 'ht', delayed('\t', 'OTdT'));
  if (booleans.get('OTpt') && !numbers.has('it')) numbers.set('it', 8);
  supply(strings, 'bel', '\x07');
}

function supplyKoKeys(strings: Strings): void {
  const list = strings.get('OTko') ?? '';
  // As in tic, an item counts only if a comma follows it.
  for (const code of list.split(',').slice(0, -1)) {
    const [from, key] = Object.hasOwn(KO_KEYS, code) ? KO_KEYS[code]! : [];
    const sent = from && strings.get(from);
    if (key && typeof sent === 'string') supply(strings, key, splitDelays(sent).bytes);
  }
  // If the list has no `ic`, `im` describes the Insert key.
  if (/^[^i]*im/.test(list) && strings.get('kich1') === undefined && strings.get('kIC') != null) {
    strings.set('kich1', strings.get('kIC')).delete('kIC');
  }
}

export function inferFromAix({ strings }: Capabilities): void {
  const box = strings.get('box1');
  if (!box) return;
  addLines(
    strings,
    [...BOX1_LETTERS].map((letter, index) => [letter, box[index]]),
  );
  strings.delete('box1');
}

function addLines(strings: Strings, lines: [letter: string, byte: StoredValue<string>][]): void {
  const pairs = lines.map(([letter, byte]) => (byte?.length === 1 ? letter + byte : '')).join('');
  if (pairs !== '') strings.set('acsc', (strings.get('acsc') ?? '') + pairs);
}

/** An alternate character set with no `acsc` is assumed to be the VT100's. */
export function supplyAcsc(strings: Strings): void {
  if (strings.get('smacs') != null && strings.get('rmacs') != null) supply(strings, 'acsc', VT100_ACSC);
}
