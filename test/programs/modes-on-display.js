// Sets every named mode in a scope, and ends as its last argument says. With `ask NAME` it only asks the emulator which
// modes are on. Each answer is added to the report.
import { execFileSync } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { probeTerminal } from 'tinfo';

const [reportFile, ending, stage] = process.argv.slice(2);
const MODES = `bracketedPaste focusReports mouseClicks mouseDrags mouseMotion graphemes colorSchemeReports resizeReports
  kittyKeyboard extendedKeys`.split(/\s+/);
const NUMBERS = [1000, 1002, 1003, 1004, 1006, 2004, 2027, 2031, 2048];
// extendedKeys sets metaSendsEscape in xterm. VTE has it on from the start.
if (process.env.XTERM_VERSION) NUMBERS.push(1036);
/** tmux 3.3 has no DECRQM, but its command tells of the mouse. */
const TMUX_FLAGS = '#{?mouse_any_flag,1003,} #{?mouse_sgr_flag,1006,}';

async function report(name) {
  const input = process.stdin.setRawMode(true).resume();
  process.stdout.write(`${NUMBERS.map((mode) => `\x1b[?${mode}$p`).join('')}\x1b[?u\x1b[c`);
  let answers = '';
  while (!/\x1b\[\?[\d;]*c/.test(answers)) answers += await once(input, 'data');
  input.setRawMode(false).pause();
  const inTmux = process.env.TMUX ? `${execFileSync('tmux', ['display', '-p', TMUX_FLAGS])}` : '';
  const on = NUMBERS.filter((mode) => answers.includes(`?${mode};1$y`) || inTmux.includes(mode));
  if (/\x1b\[\?[1-9]\d*u/.test(answers)) on.push('keyboard');
  const earlier = existsSync(reportFile) ? JSON.parse(readFileSync(reportFile, 'utf8')) : {};
  writeFileSync(reportFile, JSON.stringify({ ...earlier, [name]: on.join(' ') }));
}

if (ending === 'ask') await report(stage);
else {
  const term = await probeTerminal('xterm-256color', { timeout: 60_000 });
  const setAll = () => MODES.reduce((chain, mode) => chain.mode(mode), term);
  let onResume;
  const resumed = new Promise((resolve) => (onResume = resolve));
  const draw = async () => {
    setAll();
    await report('inside');
    if (ending === 'throw') throw new Error('as asked');
    if (ending === 'return') return;
    const alive = setInterval(() => {}, 1000);
    process.kill(process.pid, ending);
    await resumed;
    clearInterval(alive);
    await report('resumed');
  };
  await term.scope(() => setAll().fullscreen(draw, { onResume }));
}
