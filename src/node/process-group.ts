// Reads the state of this process's job from /proc or `ps`, since Node has no API for it.

import { attempt } from '../base/attempt.js';
import { deviceOf, ownTtyOf, runHelper } from './device.js';

interface Status {
  readonly pid: number;
  readonly stopped: boolean;
  readonly parent: number;
  /** 0 where the group's leader is outside our PID namespace. */
  readonly group: number;
  /** The controlling tty. Without one, `foreground` is not positive. */
  readonly tty: string | undefined;
  readonly foreground: number;
}

/** SIGTSTP in a mask of signals, on most architectures of Linux. */
const TSTP_BIT = 1 << 19;
/** The device number of `/dev/tty` on Linux. */
const DEV_TTY = 0x500;
const PS_COLUMNS = ['pid', 'stat', 'ppid', 'pgid', 'tty', 'tpgid'].flatMap((column) => ['-o', `${column}=`]);

export function readProc(pid: number | 'self', file: string): string | undefined {
  if (process.platform !== 'linux') return undefined;
  return attempt(() => process.getBuiltinModule('fs').readFileSync(`/proc/${pid}/${file}`, 'latin1'));
}

export const hasProc = (): boolean => readProc('self', 'stat') !== undefined;

function statusOf(id: number | 'self'): Status | undefined {
  if (process.platform === 'win32') return undefined;
  // The second field in /proc is the command's name, which may hold anything.
  const fields = hasProc()
    ? /^(\d+) .*\) (\S) (\d+) (\d+) \S+ (\S+) (\S+)/s.exec(readProc(id, 'stat') ?? '')?.slice(1)
    : runHelper('/bin/ps', [...PS_COLUMNS, '-p', `${id === 'self' ? process.pid : id}`])?.split(/\s+/);
  if (!fields) return undefined;
  const [pid = 0, , parent = 0, group = 0, , foreground = 0] = fields.map(Number);
  return { pid, stopped: fields[1]?.[0] === 'T', parent, group, tty: fields[4], foreground };
}

/**
 * Whether another job is in the foreground. If /proc and `ps` are both unavailable, the result is false. In that case
 * an empty read of the descriptor `waitOn` comes first, which on Linux stops a background job until `fg`.
 */
export function inBackground(waitOn?: number): boolean {
  const self = statusOf('self');
  if (self) return self.foreground > 0 && self.foreground !== self.group;
  if (waitOn !== undefined && process.platform === 'linux' && process.listenerCount('SIGTTIN') === 0)
    attempt(() => process.getBuiltinModule('fs').readvSync(waitOn, [new Uint8Array(0)]));
  return false;
}

/** Whether the stream is connected to the controlling tty, where keys such as Ctrl-C signal this process. */
export function isControllingTty(stream: object): boolean {
  if (ownTtyOf(stream) === undefined) return false;
  return !hasProc() || [Number(statusOf('self')?.tty), DEV_TTY].includes(deviceOf(stream)!);
}

/** This process and its wrappers (its ancestors in the same process group), nearest first. */
function selfAndWrappers(): Status[] {
  const found: Status[] = [];
  for (let at = statusOf('self'); at && at.group === (found[0] ?? at).group; at = statusOf(at.parent)) {
    found.push(at);
    if (at.pid === at.group || !at.parent || !at.group) break;
  }
  return found;
}

/** The process IDs of the wrappers, nearest first. The last one is the process that the shell waits for. */
export const wrappers = (): number[] => selfAndWrappers().flatMap(({ pid }, index) => (index > 0 ? pid : []));

/** Whether SIGTTOU would stop this process. POSIX discards it for an orphaned group, which has no parent on its tty. */
export function canStop(): boolean {
  const top = selfAndWrappers().at(-1);
  return process.listenerCount('SIGTTOU') === 0 && (!top?.parent || statusOf(top.parent)?.tty === top.tty);
}

function hasStopSignal(pid: number, mask: 'ShdPnd' | 'SigIgn'): boolean {
  const signals = new RegExp(`^${mask}:\\s*\\w*(\\w{8})$`, 'm').exec(readProc(pid, 'status') ?? '')?.[1] ?? '0';
  return (Number.parseInt(signals, 16) & TSTP_BIT) !== 0;
}

/** Whether a process is stopped, or has been sent SIGTSTP and has not run since. */
export const isStopping = (pid: number | undefined): boolean =>
  !!pid && (hasStopSignal(pid, 'ShdPnd') || statusOf(pid)?.stopped === true);

/** Whether a process ignores SIGTSTP, as an interactive shell does. This is known only on Linux. */
export const ignoresStop = (pid: number): boolean => hasStopSignal(pid, 'SigIgn');

/** Stops the whole job, so that the shell notices, and returns when it is continued. */
export function stopJob(signal: 'SIGTSTP' | 'SIGTTOU'): void {
  if (process.pid !== 1) process.kill(0, signal);
  // No signal stops process 1, but it can wait for a child that is stopped.
  else process.getBuiltinModule('child_process').spawnSync('/bin/sh', ['-c', `kill -s ${signal.slice(3)} 0`]);
}
