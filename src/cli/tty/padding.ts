// Padding as in ncurses' tput, which ignores `xon` and `pb`. The operation alone decides which delays apply.
import { toBytes } from '../../base/byte-string.js';
import { type Delayed, splitDelays } from '../../padding/delays.js';
import { Line } from '../../padding/line.js';
import type { Terminal } from '../../terminal/terminal.js';

/** Used for an ordinary capability, whose output a script is likely to store in a variable. */
export function sendWithMandatoryDelays(term: Terminal, string: string): void {
  const { bytes, delays } = splitDelays(string);
  send(term, { bytes, delays: delays.filter(({ mandatory }) => mandatory) }, 1);
}

/** Used for `clear`, `init` and `reset`. */
export function sendWithAllDelays(term: Terminal, string: string, affectedLines: number): void {
  send(term, splitDelays(string), affectedLines);
}

function send(term: Terminal, { bytes, delays }: Delayed, affectedLines: number): void {
  const line = new Line(term.entry, { padding: 'always', noPadding: false, baudRate: () => term.baudRate });
  const mandatory = delays.map((delay) => ({ ...delay, mandatory: true }));
  line.send(bytes, mandatory, affectedLines, false, {
    write: (string, start, end) => term.raw(toBytes(string.slice(start, end))),
    pad: (byte, count) => term.raw(new Uint8Array(count).fill(byte)),
    // `Line` asks for a pause where it cannot pad. tput pauses only for `npc`, and otherwise drops the delay.
    pause: (milliseconds) => term.flag('npc') && term.tputs(`$<${milliseconds}/>`),
  });
}
