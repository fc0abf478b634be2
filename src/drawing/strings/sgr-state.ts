// Tracks the state that SGR sequences set, as a terminal does. An aspect is one independent part of that state, such as
// bold or the foreground colour.
import { SGR_ATTRIBUTE_LIST, SGR_ATTRIBUTES } from '../../terminfo/entry/ansi.js';

/** For each aspect, the parameters that last set it: `'1'` for bold, `'38;5;208'` for the foreground, and so on. */
export type SgrState = (string | undefined)[];

const ATTRIBUTE_COUNT = SGR_ATTRIBUTE_LIST.length;

/** The first aspects are the rows of `SGR_ATTRIBUTE_LIST`. The colours follow in the order of `Layer`. */
export const Aspect = {
  Dim: SGR_ATTRIBUTE_LIST.indexOf(SGR_ATTRIBUTES.dim),
  Foreground: ATTRIBUTE_COUNT,
  Background: ATTRIBUTE_COUNT + 1,
  UnderlineColor: ATTRIBUTE_COUNT + 2,
  Font: ATTRIBUTE_COUNT + 3,
  /** Any code that is not known. Only a reset ends it. */
  Other: ATTRIBUTE_COUNT + 4,
} as const;

const ends = SGR_ATTRIBUTE_LIST.map(({ end }) => end);
ends[Aspect.Foreground] = 39;
ends[Aspect.Background] = 49;
ends[Aspect.UnderlineColor] = 59;
ends[Aspect.Font] = 10;
ends[Aspect.Other] = 0;
/** For each aspect, the ECMA-48 parameter that ends it. */
export const ENDS: readonly number[] = ends;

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
    const code = parameter === '4:0' ? SGR_ATTRIBUTES.underline.end : Number.parseInt(parameter, 10) || 0;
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
  const isIn = (first: number, last: number): boolean => code >= first && code <= last;
  if (isIn(30, 38) || isIn(90, 97)) return Aspect.Foreground;
  if (isIn(40, 48) || isIn(100, 107)) return Aspect.Background;
  if (code === 58) return Aspect.UnderlineColor;
  if (isIn(11, 19)) return Aspect.Font;
  const attribute = SGR_ATTRIBUTE_LIST.findIndex(({ start, variant }) => code === start || code === variant);
  return attribute === -1 ? Aspect.Other : attribute;
}
