// Preloaded, so that the process passes for one on macOS. Each run of `ps` adds a line to the file $PS_LOG, after the
// shell command $BEFORE_PS has run in its place.
const childProcess = require('node:child_process');

Object.defineProperty(process, 'platform', { value: 'darwin' });

const { PS_LOG, BEFORE_PS = ':' } = process.env;
const { execFileSync } = childProcess;
if (PS_LOG)
  childProcess.execFileSync = (file, args, options) =>
    file === '/bin/ps'
      ? execFileSync('sh', ['-c', `echo >>${PS_LOG}; ${BEFORE_PS}; exec ps "$@"`, 'sh', ...args], options)
      : execFileSync(file, args, options);
