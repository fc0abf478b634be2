import { expect, it } from 'vitest';
import { runScript } from '../../support/system.js';

const parse = (options, flags) =>
  runScript(`(await import('tinfo/source')).parseSource('mine|My terminal,\\n\\tcols=132,\\n', ${options})`, { flags });

it("reports a dropped capability as Node's libraries report warnings", () => {
  expect(parse('{ file: "mine.ti" }').stderr).toMatch(/^\(node:\d+\) TerminfoWarning: mine\.ti:2:\d+: .*cols/);
  expect(parse('{}', ['--no-warnings'])).toMatchObject({ stderr: '', status: 0 });
  expect(parse('{ onWarning() {} }')).toMatchObject({ stderr: '', status: 0 });
});
