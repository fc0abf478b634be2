// Real emulators under Xvfb.
import { existsSync, readFileSync } from 'node:fs';
import { expect, vi } from 'vitest';
import { runOnDisplay } from '../support/display.js';
import { itWith } from '../support/system.js';

async function reportFrom(command, script) {
  const { report } = await runOnDisplay(command, script);
  await vi.waitUntil(() => existsSync(report), { timeout: 120_000, interval: 100 });
  return JSON.parse(readFileSync(report, 'utf8'));
}

// Each probe starts with only TERM=xterm-256color. The features come from the change logs of Debian 12's versions.
// The backgrounds are those set on the command line.
const PROBE = 'env -i TERM=xterm-256color "$1" "$2/probe-on-display.js" "$3" "$4"';
const BLUE = [0x10, 0x20, 0x80];
const XTERM = 'xterm -bg #102080 -fg white -e';
const VTE = 'dbus-run-session xfce4-terminal --disable-server --color-bg=#102080 -x';
const TMUX = `${XTERM} tmux -f tmux.conf new`;
for (const [tool, command, name, features, background] of [
  ['kitty', 'kitty -o background=#102080', 'kitty', ['Tc', 'Smulx', 'Setulc', 'Hls', 'Sync'], BLUE],
  ['xterm', XTERM, 'xterm', ['Tc'], BLUE],
  ['xfce4-terminal', VTE, 'VTE', ['Tc', 'Smulx', 'Setulc', 'Hls'], BLUE],
  [
    'alacritty',
    'alacritty -o colors.primary.background="#102080" -e',
    'alacritty',
    ['Tc', 'Smulx', 'Setulc', 'Hls'],
    BLUE,
  ],
  ['urxvt', 'urxvt -e', 'urxvt', [], undefined],
  ['stterm', 'stterm -e', undefined, [], [0, 0, 0]],
  ['tmux', TMUX, 'tmux', ['Tc', 'Smulx', 'Setulc'], undefined],
  ['screen', `${XTERM} screen -c /dev/null`, 'GNU screen', [], undefined],
]) {
  itWith(
    'Xvfb',
    'xterm',
    tool,
  )(`${tool} is identified by its answers, and prints none of the queries`, async () => {
    const report = await reportFrom(command, PROBE);
    expect(report.name).toEqual(name);
    expect(report.features).toEqual(features);
    expect(report.background).toEqual(background);
    expect(report).toMatchObject({ left: '', unchanged: true });
    // This is half of the timeout, so the probe did not time out.
    expect(report.milliseconds).toBeLessThan(5000);
  });
}

const MODES = `run=("$1" "$2/modes-on-display.js" "$4.new")
  for ending in return throw SIGTERM; do "\${run[@]}" $ending; "\${run[@]}" ask $ending; done
  "\${run[@]}" SIGTSTP; "\${run[@]}" ask stopped; fg; "\${run[@]}" ask fg; mv "$4.new" "$4"`;
for (const [tool, command, inside] of [
  ['kitty', 'kitty', '1003 1004 1006 2004 keyboard'],
  ['xterm', XTERM, '1003 1004 1006 2004 1036'],
  // This emulator keeps a flag for each mouse mode.
  ['xfce4-terminal', VTE, '1000 1002 1003 1004 1006 2004'],
  ['tmux', TMUX, '1003 1006'],
]) {
  itWith(
    'Xvfb',
    'xterm',
    tool,
  )(`${tool} says that no mode is on after a scope, or while it is stopped`, async () => {
    const off = { return: '', throw: '', SIGTERM: '', stopped: '', fg: '' };
    expect(await reportFrom(command, MODES)).toEqual({ ...off, inside, resumed: inside });
  });
}
