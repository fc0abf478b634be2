import fc from 'fast-check';

const VALUES = {
  flag: () => fc.constant(''),
  number: () => fc.constantFrom('#0', '#8', '#0x100'),
  // The system's tic cuts a user-defined number to 16 bits, so only a standard one may need more.
  wide: () => fc.constantFrom('#8', '#70000'),
  string: () => fc.constantFrom('=', '=\\E[m', '=^A', '=%p1%{65}%+%c$<2*>', '=x\\,y'),
};
const CAPABILITIES = {
  ...{ am: 'flag', xon: 'flag', OTbs: 'flag', AX: 'flag', Tc: 'flag', XT: 'flag' },
  ...{ cols: 'number', colors: 'wide', U8: 'number', CO: 'number' },
  ...{ bel: 'string', cup: 'string', smacs: 'string', rmacs: 'string', Ms: 'string', E3: 'string', kDC3: 'string' },
};

const field = fc
  .constantFrom(...Object.entries(CAPABILITIES))
  .chain(([name, kind]) =>
    fc
      .oneof({ arbitrary: VALUES[kind](), weight: 3 }, { arbitrary: fc.constant('@'), weight: 1 })
      .map((value) => [name, value]),
  );
const UNTYPED = /^(?:U8|CO)@$/;
// The system's tic loses its place when an entry cancels two user-defined numbers. It also ignores a cancelled
// user-defined boolean, which ncurses has fixed since 6.6, so test/source/vendors.test.js has those.
const fields = fc
  .uniqueArray(field, { selector: ([name]) => name, maxLength: 6 })
  .map((all) => all.filter((pair) => !/^(?:AX|Tc|XT)@$/.test(pair.join(''))))
  .filter((all) => all.filter((pair) => UNTYPED.test(pair.join(''))).length < 2);

/** A source whose entries `PREFIX0`, `PREFIX1`... use one another, in any order of writing, with a chain of 20 or more. */
export function sourceWithUses(prefix) {
  const count = 22;
  const entry = (index) =>
    fc
      .tuple(fields, fc.uniqueArray(fc.nat(Math.max(index - 1, 0)), { maxLength: index > 0 ? 3 : 0 }))
      .map(([own, uses]) => {
        const bases = index > 0 ? [...new Set([...uses, index - 1])] : [];
        // The first entry gives each user-defined name its type.
        const all = [
          ...(index > 0 ? own.map((pair) => pair.join('')) : ['AX', 'Tc', 'XT', 'U8#1', 'CO#8']),
          ...bases.map((base) => `use=${prefix}${base}`),
        ];
        return `${prefix}${index}|entry ${index},\n${all.map((each) => `\t${each},\n`).join('')}`;
      });
  return fc
    .tuple(...Array.from({ length: count }, (_, index) => entry(index)))
    .chain((entries) => fc.shuffledSubarray(entries, { minLength: count }))
    .map((entries) => entries.join(''));
}
