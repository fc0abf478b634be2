// What is written to standard error on the alternate screen is shown again after that screen is left.
import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { atPrompt, bash } from '../support/jobs.js';
import { Session } from '../support/pty.js';
import { directoryWith } from '../support/system.js';

const command = (code, rest = '') => `$NODE test/programs/fullscreen.js '${code}' ${rest}`;
async function shown(line, options) {
  const session = new Session(line, options);
  await session.ended;
  expect(session.buffer.type).toBe('normal');
  return session.text.trimEnd();
}
const script = (code) => `$NODE --input-type=module -e 'import { terminalFor } from "tinfo"; ${code}'`;

describe.concurrent('standard error', () => {
  it.each(
    Object.entries({
      'the end of the scope': 'console.error("öops")',
      'process.exit': 'console.error("öops"); process.exit(1)',
      'an uncaughtException listener': `process.on("uncaughtException", ({ message }) => [console.error(message), process.exit(1)]);
        setTimeout(() => { throw new Error("öops") }); await forever()`,
      'process.exit in onRestore': 'console.error("öops"); term.enter({ onRestore: () => process.exit(1) }).leave()',
      'Ctrl-C': 'process.stderr.write(Buffer.from("öops")); process.kill(process.pid, "SIGINT"); await forever()',
      'a message that tinfo has styled': `(await import("tinfo")).terminalFor(process.stderr).print({ bold: true }, "öops\\n"); process.exit(1)`,
      'a line that ends with returns': 'process.stderr.write("öops\\r\\r\\x1b[1G\\n")',
      'a spinner that has been erased': 'process.stderr.write("öops\\n|\\r\\x1b[K/\\x1b[2K\\x1b[G")',
      suspend: 'console.error("öops"); await term.suspend(() => {})',
      'a progress line': 'process.stderr.write("10%\\r\\x1b[?1049h\\x1b[31möops\\r\\n")',
    }),
  )('is shown once after %s', async (_, code) => {
    expect(await shown(command(code))).toBe('before\nöops');
  });

  it('is shown at Ctrl-Z, and not again at the end', async () => {
    const say = (number) => `console.error("oops", ${number})`;
    const session = await bash(
      command(`${say(1)}; term.enter({ onResume: () => [${say(2)}, process.exit()] }); await forever()`),
    );
    await session.shows('oops 1');
    session.child.write('\x1a');
    await atPrompt(session);
    expect(session.text.match(/oops \d/g)).toEqual(['oops 1']);
    session.child.write('fg; exit\r');
    await session.ended;
    expect(session.text.match(/oops \d/g)).toEqual(['oops 1', 'oops 2']);
  });

  it('is cut to its last 16 kB', async () => {
    const code = 'for (let line = 0; line < 100; line++) console.error(String(line).padEnd(1023, "."))';
    const text = await shown(command(code), { cols: 1024 });
    expect(text.match(/^\d+/gm).map(Number)).toEqual(Array.from({ length: 16 }, (_, index) => 84 + index));
  });

  it('is not shown again if the scope draws on it', async () => {
    expect(await shown(script('await terminalFor(process.stderr).fullscreen(() => console.error("frame"))'))).toBe('');
  });

  it.each([
    'text("frame")',
    'put("cup", 5, 0).text("status\\n")',
    'put("cr").put("el").text("name: secret").text("\\n")',
    'cursorShape("bar").raw("\\x1b[>5u\\x1b[4:3m\\x1bP+q52\\x1b\\\\\\n")',
  ])('does not show what tinfo draws on it: %s', async (calls) => {
    expect(await shown(script(`await terminalFor().fullscreen(() => terminalFor(process.stderr).${calls})`))).toBe('');
  });

  it.each([
    'await term.scope(() => [term.put("smcup"), console.error("oops"), process.exit(1)])',
    'await term.put("smcup").scope(() => [console.error("oops"), process.exit(1)])',
    'await term.scope(() => [term.tputs(term.string("smcup")), console.error("oops"), term.put("rmcup")])',
  ])('is shown once for a program that switches screens by itself: %s', async (code) => {
    expect(await shown(script(`const term = terminalFor(); ${code}`))).toBe('oops');
  });

  it('stays off the screen if it is a file', async () => {
    const file = `${directoryWith()}/errors`;
    expect(await shown(command('console.error("oops")', `2>${file}`))).toBe('before');
    expect(readFileSync(file, 'utf8')).toBe('oops\n');
  });

  it('has its own write method afterwards, or the one that other code has put there', async () => {
    const code = `const { stderr } = process; const { write } = stderr; let theirs;
      await terminalFor().fullscreen(() => {});
      console.log(stderr.write === write, Object.hasOwn(stderr, "write"));
      await terminalFor().fullscreen(() => { theirs = stderr.write = stderr.write.bind(stderr) });
      console.error(stderr.write === theirs)`;
    expect(await shown(script(code), { env: { NO_COLOR: '1' } })).toBe('true false\ntrue');
  });
});
