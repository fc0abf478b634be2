// tinfo preserves the listeners and settings of the program and its other libraries.
import { readdirSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { Session, until } from '../support/pty.js';
import { directoryWith } from '../support/system.js';

const run = (code, kind = '', flags = '') =>
  new Session(`$NODE ${flags} test/programs/fullscreen.js '${code}' ${kind}`);
const SLEEP = 'const sleep = (time) => new Promise((go) => setTimeout(go, time));';
const ERRORS = '(await import("tinfo")).openTerminal(undefined, { stream: process.stderr })';

describe.concurrent('suspend', () => {
  it.each(['SIGINT', 'SIGQUIT', 'SIGTSTP', 'SIGWINCH'])(
    'preserves the order of %s listeners, and any that are added or removed meanwhile',
    async (signal) => {
      const session = run(`const heard = []; const [a, b, c, d] = [..."abcd"].map((name) => () => heard.push(name));
      process.on("${signal}", a).once("${signal}", b).once("${signal}", c);
      await term.suspend(() => { process.off("${signal}", b).emit("${signal}"); process.on("${signal}", d); });
      process.emit("${signal}"); process.emit("${signal}");
      process.on("exit", () => console.log("heard " + heard.join("")))`);
      await session.ended;
      // One resize is reported when the suspension ends.
      expect(session.text).toContain(`heard acdad${signal === 'SIGWINCH' ? 'ad' : ''}\n`);
    },
  );

  it('stops with a child of spawnSync, though the program listens for SIGTSTP', async () => {
    const code = `process.on("SIGTSTP", () => {}); const { spawnSync } = await import("child_process");
      await term.suspend(() => spawnSync("sh", ["-c", "echo wait$((1+1)); read line"], { stdio: "inherit" }))`;
    const session = new Session(`bash -mc '$NODE test/programs/fullscreen.js "$CODE"; echo status=$?; fg >/dev/null'`, {
      env: { CODE: code },
    });
    await session.shows('wait2');
    session.child.write('\x1a');
    await session.shows('status=148');
    session.child.write('\r');
    expect(await session.ended).toBe(0);
  });
});

describe.concurrent('a signal that Node is configured to use', () => {
  it.each([
    ['--report-on-signal --report-directory=', /^report/],
    ['--heapsnapshot-signal=SIGUSR2 --diagnostic-dir=', /heapsnapshot$/],
  ])('by %s still works, and the program stays on the alternate screen', async (flags, file) => {
    const directory = directoryWith();
    const session = run(
      `${SLEEP} process.chdir("${directory}"); process.kill(process.pid, "SIGUSR2"); await sleep(100)`,
      '',
      flags + directory,
    );
    expect(await session.ended).toBe(0);
    expect(readdirSync(directory)).toEqual([expect.stringMatching(file)]);
    expect(session.bytes.match(/(?<=\?1049)[hl]/g).join('')).toBe('hl');
  });
});

describe.concurrent('standard output and standard error', () => {
  it('have one set of modes', async () => {
    const session = run(
      `${ERRORS}.put("BE").put("smir"); await term.suspend(() => {}); term.text("back"); await new Promise((go) => process.stdin.once("data", go)); process.stdin.pause()`,
    );
    const modes = () => ({
      paste: session.emulator.modes.bracketedPasteMode,
      insert: session.emulator.modes.insertMode,
    });
    await session.shows('back');
    expect(modes()).toEqual({ paste: true, insert: true });
    expect(session.bytes.match(/(?<=\?2004)[hl]/g).join('')).toBe('hlh');
    session.child.write('\r');
    await session.ended;
    expect(modes()).toEqual({ paste: false, insert: false });
  });

  it('have one style', async () => {
    const session = run(
      `const errors = ${ERRORS}; term.text("\\n").style({ bold: true }); errors.style({ foreground: "blue" }).text("a");
      term.style({ bold: true }).text("b"); errors.style({ underline: true }); await term.suspend(() => {}); term.text("c")`,
      'scope',
    );
    await session.ended;
    const cells = [0, 1, 2].map((column) => session.cell(2, column));
    await until(() => expect(session.line(2)).toBe('abc'));
    expect(
      cells.map((cell) => ({ color: cell.getFgColor(), bold: cell.isBold() > 0, underline: cell.isUnderline() > 0 })),
    ).toEqual([
      { color: 4, bold: false, underline: false },
      { color: -1, bold: true, underline: false },
      { color: -1, bold: false, underline: true },
    ]);
  });
});
