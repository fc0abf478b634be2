// Puts the capabilities that its arguments name.
import { setupterm } from 'tinfo';

const term = setupterm();
for (const capability of process.argv.slice(2)) term.put(capability);
