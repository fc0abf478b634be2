// Padding as in ncurses' tput, which ignores `xon` and `pb`. The operation alone decides which delays apply.
import { ByteBuffer } from '../../base/byte-buffer.js';
import type { Terminal } from '../../terminal/terminal.js';
import { type Delayed, splitDelays } from '../../terminfo/padding/delays.js';
import { Padder } from '../../terminfo/padding/padder.js';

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
  const padder = new Padder(term.entry, { padding: 'always', noPadding: false, baudRate: () => term.baudRate });
  const buffer = new ByteBuffer();
  const write = (): void => {
    term.raw(buffer.bytes.subarray(0, buffer.length));
    buffer.length = 0;
  };
  // `Padder` asks for a pause where it cannot pad. tput pauses only for `npc`, and otherwise drops the delay.
  const pause = (milliseconds: number): void => {
    write();
    if (term.flag('npc')) term.tputs(`$<${milliseconds}/>`);
  };
  const mandatory = delays.map((delay) => ({ ...delay, mandatory: true }));
  padder.send({ bytes, delays: mandatory }, affectedLines, false, { buffer, pause });
  write();
}
