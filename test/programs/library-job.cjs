// The library's main job, on its entry points however they were loaded. The expected bytes are those of ncurses' tput.
const assert = require('node:assert/strict');
const { PassThrough } = require('node:stream');

module.exports = async function libraryJob(tinfo, core, source, input) {
  const chunks = [];
  const stream = { write: (chunk) => chunks.push(chunk) };
  const taken = () => Buffer.concat(chunks.splice(0)).toString('latin1');

  const term = tinfo.setupterm('xterm-256color', { stream, env: {} });
  assert.equal(tinfo.tparm(tinfo.tigetstr('cup'), 5, 10), '\x1b[6;11H');
  term.writer('setaf')(208);
  assert.equal(taken(), '\x1b[38;5;208m');
  await term.fullscreen(() => term.style({ foreground: 'red', bold: true }).text('é').mvcur(0, 1, 0, 0));
  assert.match(taken(), /\?1049h.*1;31m\xc3\xa9[\b\r].*\?1049l/);
  term.raw(Buffer.from('a')).raw(Uint8Array.of(98));
  assert.equal(taken(), 'ab');

  await tinfo.openTerminal('vt100', { stream, baudRate: 9600, padding: 'always' }).put('el').flush();
  assert.equal(taken(), '\x1b[K\0\0\0');

  const answers = new PassThrough();
  const answering = { write: () => answers.write('\x1bP>|kitty(0.26.5)\x1b\\\x1b[?62;c') };
  const probed = await tinfo.probeTerminal('xterm', { stream: answering, input: answers, env: {}, timeout: 60_000 });
  assert.ok(probed.has('Smulx'));

  assert.equal(input.createDecoder(term).push(Buffer.from('\x1bOA'))[0].capability, 'kcuu1');
  assert.equal(input.createDecoder(tinfo.loadEntry('vt100')).push('é')[0].text, 'é');
  const keys = new PassThrough().end('\x1b[15~é\x1b');
  const names = [];
  for await (const { name } of input.readInput(term, { input: keys })) names.push(name);
  assert.deepEqual(names, ['f5', 'é', 'escape']);
  // The loop is a scope, so the keypad is turned off again.
  assert.match(taken(), /^\x1b\[\?1h\x1b=.*\x1b\[\?1l\x1b>/);

  // Each entry point has the same classes.
  core.openTerminal(source.parseSource('mine|a test,\n\tbel=ding,\n')[0], { stream }).put('bel');
  assert.equal(taken(), 'ding');
  assert.throws(() => tinfo.loadEntry('no-such-terminal'), core.TerminfoError);
  return 'ok';
};
