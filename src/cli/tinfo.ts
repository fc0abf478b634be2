#!/usr/bin/env node
// The tools are subcommands of `tinfo`, so that they never shadow the system's tput and tic.
import { show } from '../base/arguments.js';
import { type Command, run } from './command.js';
import { captoinfo } from './commands/captoinfo.js';
import { doctor } from './commands/doctor.js';
import { infocmp } from './commands/infocmp.js';
import { infotocap } from './commands/infotocap.js';
import { tic } from './commands/tic.js';
import { toe } from './commands/toe.js';
import { tput } from './commands/tput.js';
import { print, version } from './io.js';

const COMMANDS: Record<string, [summary: string, command: Command]> = {
  tput: ["send a capability, or print a terminal's size", tput],
  tic: ['compile terminfo or termcap source', tic],
  infocmp: ['print an entry, or compare two', infocmp],
  toe: ['list entries', toe],
  captoinfo: ['translate termcap source to terminfo', captoinfo],
  infotocap: ['translate terminfo source to termcap', infotocap],
  doctor: ["show this terminal's features, and how each was detected", doctor],
};

const USAGE = `Usage: tinfo COMMAND [ARGUMENT...]

${Object.entries(COMMANDS)
  .map(([name, [summary]]) => `  ${name.padEnd(11)}${summary}\n`)
  .join('')}
Each command has --help.
`;

// EPIPE is not a failure: a reader such as `head` closes the pipe when it has read enough.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') process.stderr.write(`tinfo: cannot write: ${error.message}\n`);
  process.exit(error.code === 'EPIPE' ? 0 : 1);
});

const [name = '', ...rest] = process.argv.slice(2);
if (Object.hasOwn(COMMANDS, name)) process.exitCode = await run(name, COMMANDS[name]![1], rest);
else if (['--help', '-h', 'help'].includes(name)) print(USAGE);
else if (['--version', '-V'].includes(name)) print(version());
else {
  process.stderr.write(name === '' ? USAGE : `tinfo: unknown command ${show(name)}\n\n${USAGE}`);
  process.exitCode = 2;
}
