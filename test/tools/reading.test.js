// What a person sees of the installed package: in an editor, and in a stack trace.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { beforeAll, expect, it } from 'vitest';
import { installed } from '../support/installed.js';
import { ROOT } from '../support/system.js';

const NODE_FILES = ['tinfo', 'tinfo-input', 'tinfo-source', 'tinfo-blessed'].map((name) => `dist/node/${name}.js`);

let project;
beforeAll(() => {
  project = installed({
    'a.mjs': `import { openTerminal } from 'tinfo'; import { parseSource } from 'tinfo/source';
      openTerminal(parseSource('t|a test,\\n\\tbel=ding,\\n')[0]).put('bel');`,
    'b.cjs': `require('tinfo').setupterm('vt100').put('cup', 1, 2);
      import(require.resolve('tinfo')).then(({ putp }) => putp('!'));`,
    'c.mts': `import { setupterm, type Style } from 'tinfo'; import 'tinfo/core'; import 'tinfo/source';
      import adapt from 'tinfo/blessed'; adapt({ screen: 1 }).screen;
      import { readInput } from 'tinfo/input'; readInput(setupterm()).next();
      const style: Style = { bold: true }; setupterm().style(style).put('cup', 1, 2);`,
    'd.cts': `import tinfo = require('tinfo'); tinfo.setupterm().put('bel');
      import input = require('tinfo/input'); input.createDecoder(tinfo.setupterm()).push('a')[0].type;
      import adapt = require('tinfo/blessed'); adapt({ screen: 1 }).screen;`,
    'fails.mjs': `import { openTerminal } from 'tinfo';
      for (const fail of [() => openTerminal('vt100').style({ foreground: 'rouge' }), () => openTerminal('no-such')])
        try { fail(); } catch (error) { console.log(error.stack); }`,
  });
});

it('runs as a library and as a command, and compiles under strict types with no @types/node', () => {
  const { run } = project;
  expect(run('node', 'main-job.mjs')).toMatch(/^ok on/);
  expect([run('node', 'a.mjs'), run('node', 'b.cjs')]).toEqual(['ding', '\x1b[2;3H!']);
  expect(run('node_modules/.bin/tinfo', 'tput', '-T', 'vt100', 'cols')).toBe('80\n');
  const tsc = join(ROOT, 'node_modules/.bin/tsc');
  expect(run(tsc, '--strict', '--noEmit', '--module', 'node16', 'c.mts', 'd.cts')).toBe('');
});

it("shows the source's names in a stack trace, with no flag", () => {
  const names = project.run('node', 'fails.mjs').match(/(?<=^ +at )[\w.]+(?= \(.*\/tinfo\/)/gm);
  expect(names).toEqual(expect.arrayContaining(['readStyle', 'Pen.setStyle', 'Terminal.style', 'openTerminal']));
});

it('has no function or class that the bundler renamed, as it does where two share a name', () => {
  const read = (path) => readFileSync(join(project.directory, 'node_modules/tinfo', path), 'utf8');
  const modules = NODE_FILES.flatMap((file) =>
    read(file)
      .split(/^\/\/ (?=src\/.*\.ts$)/m)
      .slice(1),
  );
  const renamed = modules.flatMap((code) => {
    const source = read(code.slice(0, code.indexOf('\n')));
    return code.match(/(?<=\b(?:function\*?|class) )\w+(?=\(| \{)/g)?.filter((name) => !source.includes(name)) ?? [];
  });
  expect(modules.length).toBeGreaterThan(100);
  expect(renamed).toEqual([]);
});

it('has source maps that lead to the line of TypeScript, in the package', () => {
  const stack = project.run('node', '--enable-source-maps', 'fails.mjs');
  const [, file, line] = /at Terminal\.style \((.*\/tinfo\/src\/.*\.ts):(\d+)/.exec(stack);
  expect(readFileSync(file, 'utf8').split('\n')[line - 1]).toContain('pen.setStyle(style)');
});

it.each(NODE_FILES)('gives Node %s in ASCII, which V8 keeps in one byte for each character', (file) => {
  expect(readFileSync(join(project.directory, 'node_modules/tinfo', file), 'utf8')).not.toMatch(/[^\0-~]/);
});

it('has a doc comment on each export, overload, method and option', () => {
  const files = ['index', 'core', 'input', 'source', 'blessed'].map((entry) =>
    join(project.directory, `node_modules/tinfo/dist/${entry}.d.ts`),
  );
  const program = ts.createProgram(files, { module: ts.ModuleKind.Node16, types: [] });
  const checker = program.getTypeChecker();
  const documented = new Map();
  const note = (name, commented) => documented.set(name, commented.getDocumentationComment(checker).length > 0);
  const isOurs = (symbol) => symbol.declarations?.[0].getSourceFile().fileName.includes('/node_modules/tinfo/');
  const seen = new Set();

  function visit(name, type) {
    if (seen.has(type)) return;
    seen.add(type);
    if (type.isClassOrInterface()) name = type.symbol.name;
    for (const part of type.isUnionOrIntersection() ? type.types : []) visit(name, part);
    if (!(type.flags & ts.TypeFlags.Object)) return;
    for (const member of type.getProperties().filter((each) => isOurs(each) && !each.name.startsWith('#'))) {
      note(`${name}.${member.name}`, member);
      visit(`${name}.${member.name}`, checker.getTypeOfSymbol(member));
    }
    for (const [index, signature] of type.getCallSignatures().entries()) {
      if (index > 0) note(`${name}, overload ${index}`, signature);
      for (const parameter of signature.parameters)
        visit(`${name}(${parameter.name})`, checker.getTypeOfSymbol(parameter));
      visit(`${name}()`, signature.getReturnType());
    }
  }

  for (const file of files) {
    for (const alias of checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(file)))) {
      const symbol = alias.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(alias) : alias;
      note(symbol.name, symbol);
      const isType = symbol.flags & ts.SymbolFlags.Type;
      visit(symbol.name, isType ? checker.getDeclaredTypeOfSymbol(symbol) : checker.getTypeOfSymbol(symbol));
    }
  }
  expect([...documented.keys()]).toEqual(expect.arrayContaining(['Terminal.put', 'Style.bold', 'setupterm']));
  expect(
    [...documented]
      .filter(([, has]) => !has)
      .map(([name]) => name)
      .join(' '),
  ).toBe('');
});
