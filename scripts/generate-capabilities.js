// Makes the look-ups, the types and the reference page from src/terminfo/entry/capabilities.tsv.
// With --check it writes nothing, and fails if one of them is out of date.
import { readFileSync } from 'node:fs';
import { writeOrCheck } from './write-or-check.js';

const TYPES = ['boolean', 'number', 'string'];
const BANNER = 'Made by `npm run generate` from src/terminfo/entry/capabilities.tsv. Edit that file.';

const rows = readFileSync('src/terminfo/entry/capabilities.tsv', 'utf8')
  .split('\n')
  .map((line) => line.split('\t'))
  .filter(([type]) => TYPES.includes(type))
  .map(([type, name, longName, code, bsd, parameters, description]) => ({
    type,
    name,
    longName,
    code,
    bsd,
    parameters: parameters ? parameters.split(', ') : [],
    description,
  }));

const standard = (type) => rows.filter((row) => row.type === type && row.longName);
const extended = (type) => rows.filter((row) => row.type === type && !row.longName);
const title = (word) => word[0].toUpperCase() + word.slice(1);

/** One string parses faster than an array of hundreds, and this is on every program's start-up path. */
function words(list) {
  const lines = `${list.join(' ')} `.match(/\S.{0,108} /g);
  return `\n${lines.map((line) => `  '${line}'`).join(' +\n')};`.replace(/ ';$/, "';");
}

/** Short names are passed to `put`, and V8 compares string literals much faster than the results of `split`. */
function literals(name, list) {
  const lines = `${list.map((each) => `'${each}',`).join(' ')} `.match(/\S.{0,114} /g);
  return `export const ${name}: readonly string[] = [\n${lines.map((line) => `  ${line.trim()}\n`).join('')}];\n`;
}

function names() {
  const constant = (name, list) => `export const ${name}: string =${words(list)}\n`;
  const fixed = rows.filter((row) => row.parameters.length > 0 && row.parameters[0] !== '...');
  const bsd = rows.filter((row) => row.bsd).map((row) => row.name);
  const column = (type, field) => standard(type).map((row) => row[field]);
  return [
    `// ${BANNER}\n`,
    ...TYPES.flatMap((type) => [
      literals(`${type.toUpperCase()}_NAMES`, column(type, 'name')),
      constant(`${type.toUpperCase()}_LONG_NAMES`, column(type, 'longName')),
      constant(`${type.toUpperCase()}_CODES`, column(type, 'code')),
    ]),
    constant(
      'PARAMETER_COUNTS',
      fixed.map((row) => `${row.name}:${row.parameters.length}`),
    ),
    constant('IN_BSD_TERMCAP', bsd),
  ].join('\n');
}

function tuple(parameters) {
  const element = (parameter) => {
    if (parameter === '...') return '...parameters: (number | string | boolean)[]';
    return parameter.includes(':') ? parameter.replace(': flag', ': boolean | number') : `${parameter}: number`;
  };
  return `[${parameters.map(element).join(', ')}]`;
}

function types() {
  const about = {
    boolean: 'The boolean capabilities.',
    number: 'The numeric capabilities.',
    string: 'The string capabilities, each with its parameters.',
  };
  const members = (row) => {
    const value = row.type === 'string' ? tuple(row.parameters) : row.type;
    return [...new Set([row.name, row.longName])]
      .filter(Boolean)
      .map((name) => `  /** ${row.description}. */ ${name}: ${value};`);
  };
  const declare = (type) =>
    [
      `/** ${about[type]} Add your own by declaration merging. */`,
      `export interface ${title(type)}Capabilities {`,
      ...rows.filter((row) => row.type === type).flatMap(members),
      '}\n',
    ].join('\n');
  return [`// ${BANNER}\n`, ...TYPES.map(declare)].join('\n');
}

function reference() {
  const table = (heading, list) => {
    const columns = Object.entries({
      name: (row) => `\`${row.name}\``,
      'long name': (row) => row.longName && `\`${row.longName}\``,
      termcap: (row) => row.code && `\`${row.code}\``,
      parameters: (row) => row.parameters.join(', '),
      meaning: (row) => row.description,
    }).filter(([, cell]) => list.some(cell));
    const line = (cells) => `| ${cells.join(' | ')} |`;
    return [
      `## ${heading}\n`,
      line(columns.map(([name]) => name)),
      line(columns.map(() => '---')),
      ...list.map((row) => line(columns.map(([, cell]) => cell(row)))),
      '',
    ].join('\n');
  };
  return [
    `<!-- ${BANNER} -->\n# Capabilities\n`,
    'A capability is one fact about a terminal: a boolean, a number, or a string to send or receive. Methods that take a',
    'capability accept its short name or its long name. The termcap column has the two-letter code that `tgetstr`,',
    '`tgetnum` and `tgetflag` take.\n',
    'A parameter is a number unless it is marked otherwise. A `flag` is a boolean or a number, `?` marks an optional',
    'parameter, and `...` means that each entry defines its own parameters.\n',
    'The standard capabilities and their order are those of ncurses 6.4. Extended capabilities are outside that standard',
    "set. Those listed here come from user_caps(5), ncurses' database, screen, tmux and kitty.\n",
    ...TYPES.map((type) => table(`${title(type)}s`, standard(type))),
    ...TYPES.map((type) => table(`Extended ${type}s`, extended(type))),
  ].join('\n');
}

writeOrCheck('src/terminfo/entry/names.generated.ts', names());
writeOrCheck('src/terminfo/entry/types.generated.ts', types());
writeOrCheck('docs/capabilities.md', reference());
