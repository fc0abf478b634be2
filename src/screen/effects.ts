/** What bytes may have done to a terminal's style and character set. */
export enum Effect {
  None = 0,
  /** The last style may have to be sent again. */
  MayResetStyle = 1,
  /** The program has chosen another style by other means, so the last one must not be sent again. */
  ReplacesStyle = 2,
  /** `enacs` may have to be sent again. */
  MayDisableAlternateSet = 4,
  MayEnterAlternateSet = 8,
  Restyles = MayResetStyle | ReplacesStyle,
  /** Any unrecognised bytes may be a reset. */
  MayReset = MayResetStyle | MayDisableAlternateSet,
  Any = 15,
}

/** SGR, or a full or soft reset. SGR 10 to 12 only choose a font, which is how the PC's consoles draw lines. */
const RESTYLES = /(?:\x1b\[|\x9b)(?:(?!1[012]m)[\d;:]*m|!p)|\x1bc/;
/** Shift-out, or a choice of character set other than ASCII, in the syntax of ISO 2022. */
const SHIFTS = /\x0e|\x1b\(["%&0-AC-~]/;

/** The effects of arbitrary bytes. Those in `known` are not looked for. */
export function effectsOf(bytes: string, known: Effect = Effect.None): Effect {
  const restyles = !(known & Effect.ReplacesStyle) && RESTYLES.test(bytes);
  const shifts = !(known & Effect.MayEnterAlternateSet) && SHIFTS.test(bytes);
  return Effect.MayReset | (restyles ? Effect.Restyles : 0) | (shifts ? Effect.MayEnterAlternateSet : 0);
}

const KEEPS_STYLE =
  /^(?:cu[bdfu]1?|cup|home|ll|cr|[hv]pa|nel|ht|el1?|ed|ech|[id](?:ch|l)1?|ind|ri|csr|rep|bel|civis|cnorm|[sr]macs|enacs|Sync|Hls)$/;
const SETS_STYLE =
  /^(?:set(?:a|rgb)?[fb]|setal|sgr0?|op|bold|dim|rev|blink|invis|[sr](?:mul|mso|itm|mxx)|[SR]mol|Smulx|Setulc1?)$/;

/** An entry does not describe side effects, so a capability that is not listed above may reset the terminal. */
export function effectsOfCapability(name: string, format: string): Effect {
  const shifts = name === 'smacs' || name === 'sgr' ? Effect.MayEnterAlternateSet : Effect.None;
  if (KEEPS_STYLE.test(name)) return shifts | (RESTYLES.test(format) ? Effect.Restyles : Effect.None);
  return SETS_STYLE.test(name) ? shifts | Effect.Restyles : effectsOf(format);
}
