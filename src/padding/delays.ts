/** One `$<...>` of terminfo(5). */
export interface Delay {
  /** The delay's position in the string, after all delays have been removed. */
  readonly offset: number;
  /** The duration in tenths of a millisecond, which is the syntax's finest unit. */
  readonly tenths: number;
  /** `*`: the time is for each affected line. */
  readonly proportional: boolean;
  /** `/`: the delay applies even with flow control. */
  readonly mandatory: boolean;
}

/** A byte string with its delays taken out and listed in order. */
export interface Delayed {
  readonly bytes: string;
  readonly delays: readonly Delay[];
}

const DELAY = /\$<(?=[\d.])(\d*)(?:\.(\d?)\d*)?([*/]*)>/g;

export function splitDelays(string: string): Delayed {
  if (!string.includes('$<')) return { bytes: string, delays: [] };
  const delays: Delay[] = [];
  let removed = 0;
  const bytes = string.replace(DELAY, (all, whole: string, tenth: string | undefined, marks: string, at: number) => {
    delays.push({
      offset: at - removed,
      tenths: Math.min(Number(whole) * 10 + Number(tenth ?? 0), Number.MAX_SAFE_INTEGER),
      proportional: marks.includes('*'),
      mandatory: marks.includes('/'),
    });
    removed += all.length;
    return '';
  });
  return { bytes, delays };
}
