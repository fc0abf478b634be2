// Tracks the state that SGR sequences set, as a terminal does. An aspect is one independent part of that state, such as
// bold or the foreground colour.

/** For each aspect, the parameters that last set it: `'1'` for bold, `'38;5;208'` for the foreground, and so on. */
export type SgrState = (string | undefined)[];

/**
 * The first aspects are a style's attributes, in the order of `Attribute`. The colours follow in the order of `Layer`.
 */
export enum Aspect {
  Dim = 1,
  Foreground = 9,
  Background,
  UnderlineColor,
  Font,
  /** Any code that is not known. Only a reset ends it. */
  Other,
}

/** For each aspect, the ECMA-48 parameter that ends it. */
export const ENDS: readonly number[] = [22, 22, 23, 24, 25, 27, 28, 29, 55, 39, 49, 59, 10, 0];
/** For each parameter below 10, the aspect that it starts. */
const STARTS = [undefined, 0, 1, 2, 3, 4, 4, 5, 6, 7];
const RARE_STARTS: Partial<Record<number, number>> = { 20: 2, 21: 3, 53: 8, 58: Aspect.UnderlineColor };

export const emptyState = (): SgrState => ENDS.map(() => undefined);

/**
 * Returns parameters that force an aspect off, even if an enclosing style has it on. They are the usual end code,
 * repeated. Terminals and other libraries ignore the repetition, but tinfo uses it to distinguish "force off" from the
 * end of an inner style. Dim has the same end code as bold, so its code appears three times.
 */
export const offFor = (aspect: number): string =>
  `${ENDS[aspect]};`.repeat(aspect === Aspect.Dim ? 2 : 1) + ENDS[aspect];

const OFF = ENDS.slice(0, Aspect.Font).map((_, aspect) => offFor(aspect));

export const isOff = (state: Readonly<SgrState>, aspect: number): boolean =>
  state[aspect] !== undefined && state[aspect] === OFF[aspect];

/**
 * Applies one sequence's parameters to `state`. Bit n of `endable` is set if the terminal supports aspect n's end code.
 */
export function applySgr(state: SgrState, parameters: string, endable = ~0): void {
  const off = OFF.indexOf(parameters);
  if (off >= 0) {
    // Forcing bold off does not cancel dim being forced off, or the reverse.
    ENDS.forEach((end, aspect) => {
      if (end === ENDS[off] && endable & (1 << aspect) && !isOff(state, aspect)) state[aspect] = undefined;
    });
    state[off] ??= parameters;
    return;
  }
  const list = parameters.split(';');
  for (let index = 0; index < list.length; index++) {
    const parameter = list[index]!;
    const code = parameter === '4:0' ? 24 : Number.parseInt(parameter, 10) || 0;
    if (code === 0) state.fill(undefined);
    else if (ENDS.includes(code)) {
      for (let aspect = ENDS.indexOf(code); ENDS[aspect] === code; aspect++)
        if (endable & (1 << aspect) || isOff(state, aspect)) state[aspect] = undefined;
    } else if ((code === 38 || code === 48 || code === 58) && !parameter.includes(':')) {
      // The following numbers belong to the colour, so a zero among them is not a reset.
      // Terminals disagree on where a colour of another form ends, so the rest of the sequence counts as unknown.
      const kind = Number(list[index + 1]);
      const count = kind === 2 ? 5 : kind === 5 ? 3 : Infinity;
      state[count > 5 ? Aspect.Other : aspectStartedBy(code)] = list.slice(index, index + count).join(';');
      index += count - 1;
    } else state[aspectStartedBy(code)] = parameter;
  }
}

function aspectStartedBy(code: number): number {
  if (code < 20) return STARTS[code] ?? Aspect.Font;
  const tens = code % 10 === 9 || code === 98 || code === 108 ? 0 : Math.floor(code / 10);
  if (tens === 3 || tens === 9) return Aspect.Foreground;
  return tens === 4 || tens === 10 ? Aspect.Background : (RARE_STARTS[code] ?? Aspect.Other);
}
