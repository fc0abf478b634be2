import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { answering } from '../support/answers.js';
import { directoryWith } from '../support/system.js';
import { ENV } from '../support/terminals.js';

/** A copy of the compiled source with one more row in the table of modes. */
function sourceWith(row) {
  const source = join(directoryWith({ 'package.json': '{ "type": "module" }' }), 'compiled');
  cpSync(join(process.env.TINFO_TEST_SCRATCH, 'compiled'), source, { recursive: true });
  const table = join(source, 'screen/modes.js');
  writeFileSync(table, readFileSync(table, 'utf8').replace('const TABLE = [', `$&${row},`));
  return source;
}

it('takes one row to add a mode to the probe, `supports`, `mode`, scopes and `doctor`', async () => {
  const source = sourceWith("{ name: 'alternateScroll', named: true, number: 1007 }");
  const { openTerminal, probeTerminal } = await import(join(source, 'index.js'));
  const { featureRows } = await import(join(source, 'cli/commands/doctor.js'));
  const { stream, input } = answering({ primary: '\x1b[?62c', mode: '\x1b[?1007;2$y' });
  expect(openTerminal('xterm-256color', { stream, env: ENV }).supports('alternateScroll')).toBe(false);

  const term = await probeTerminal('xterm-256color', { stream, input, env: ENV, timeout: 20_000 });
  expect(stream.take()).toContain('\x1b[?1007$p');
  expect(term.supports('alternateScroll')).toBe(true);
  expect(featureRows(term)).toContainEqual(['alternateScroll', 'yes: answer']);
  await term.scope(() => term.mode('alternateScroll'));
  expect(stream.take().match(/\x1b\[\?1007./g)).toEqual(['\x1b[?1007h', '\x1b[?1007l']);
});
