// Shows why padding is needed. A simulated serial terminal loses the bytes that arrive while it clears its screen.
//
//   node examples/serial.js [BAUD]
//
// For a real terminal, pass a `serialport` stream. tinfo reads the line speed from its `baudRate`.
import { Duplex } from 'node:stream';
import { loadEntry, openTerminal } from 'tinfo';

const baudRate = Number(process.argv[2] ?? 9600);
const CLEAR = openTerminal('vt100').expand('clear');

class SlowTerminal extends Duplex {
  baudRate = baudRate;
  screen = '';
  pads = 0;
  /** The simulated time, in milliseconds. */
  #clock = 0;
  #busyUntil = 0;

  _read() {}

  _write(bytes, _encoding, done) {
    const start = this.#clock;
    for (const byte of bytes) {
      // A start bit, eight data bits and a stop bit.
      this.#clock += 10_000 / baudRate;
      if (byte === 0) this.pads++;
      else if (this.#clock >= this.#busyUntil) this.screen += String.fromCharCode(byte);
      if (this.screen.endsWith(CLEAR)) [this.screen, this.#busyUntil] = ['', this.#clock + 45];
    }
    setTimeout(done, this.#clock - start);
  }
}

// A VT100 with no flow control. Its `clear` ends in `$<50>`, which is a delay of 50 ms.
const entry = loadEntry('vt100').with({ xon: false });

console.log(`clear=${JSON.stringify(entry.string('clear'))} at ${baudRate} baud`);
for (const padding of ['none', 'auto']) {
  const stream = new SlowTerminal();
  const term = openTerminal(entry, { stream, padding });
  await term.put('clear').text('The quick brown fox jumps over the lazy dog, and back again.').flush();
  console.log(`padding ${padding}: ${`${stream.pads}`.padStart(3)} pad bytes, and the screen shows "${stream.screen}"`);
}
