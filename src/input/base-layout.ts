/** The last code point of Latin Extended-B. */
const LAST_LATIN = 0x24f;

/**
 * The key that a shortcut goes by. On a layout that is not Latin, that is the key at the same place in the base layout,
 * which kitty's protocol reports. Ctrl-С on a Russian keyboard is then Ctrl-C, as it is without the protocol.
 */
export const shortcutKey = (code: number, base?: number): number => (code > LAST_LATIN && base) || code;
