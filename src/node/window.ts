import { readWindowSize } from '../base/node-internals.js';
import { type NodeStream, positive, type WindowSize } from '../base/stream.js';
import { isTty } from './device.js';

/** As in ncurses, redirected standard output uses standard error's window, which is where `program | less` appears. */
export function windowOf(stream: NodeStream): WindowSize {
  if (stream.isTTY && stream.fd !== 1 && stream.fd !== 2) return liveWindow(stream);
  if (stream.fd !== 1 || stream.isTTY || positive(stream.rows ?? stream.columns)) return stream;
  // Node opens `process.stderr` when it is first read, and from then on follows its resizes.
  return isTty(1) ? process.stdout : isTty(2) ? process.stderr : stream;
}

/** Reads the tty's size on each access. For a tty such as `/dev/tty`, Node reads the size only when it is opened. */
function liveWindow(stream: NodeStream): WindowSize {
  const read = (index: number): number | undefined => {
    const size: number[] = [];
    readWindowSize(stream, size);
    return positive(size[index]);
  };
  return {
    get columns() {
      return read(0) ?? stream.columns ?? stream.cols;
    },
    get rows() {
      return read(1) ?? stream.rows;
    },
  };
}

/** The first build of Windows 10 whose console has 24-bit colour. */
const WINDOWS_WITH_RGB = 14931;

/** `release` is the result of `os.release()`. */
export const windowsHasRgb = (release: string): boolean => Number(release.split('.')[2]) >= WINDOWS_WITH_RGB;

export function isRgbConsole({ isTTY }: NodeStream): boolean {
  return process.platform === 'win32' && isTTY === true && windowsHasRgb(process.getBuiltinModule('os').release());
}

/** Before its pull request 58358, Node read only key presses from a Windows console. */
function readsConsoleReports(version: string): boolean {
  const [major = 0, minor = 0] = version.split('.').map(Number);
  return major > 24 || (major === 24 && minor >= 2) || (major === 22 && minor >= 17);
}

export function lostModesOf({ isTTY }: NodeStream): readonly string[] {
  return process.platform === 'win32' && isTTY && !readsConsoleReports(process.versions.node)
    ? ['mouseClicks', 'mouseDrags', 'mouseMotion', 'focusReports', 'bracketedPaste']
    : [];
}
