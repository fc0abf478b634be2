import { type Capabilities, copyCapabilities } from '../entry/capabilities.js';

/** Returns a copy with the obsolete capabilities that termcap programs look for, derived as ncurses derives them. */
export function withObsolete(original: Capabilities): Capabilities {
  const capabilities = copyCapabilities(original);
  const { booleans, numbers, strings } = capabilities;
  const has = (name: string): boolean => strings.get(name) != null;
  const rename = (from: string, to: string): void => {
    if (has(from) && !has(to)) strings.set(to, strings.get(from)).delete(from);
  };
  rename('is3', 'OTi2');
  if (!has('rs1') && !has('rs3')) rename('rs2', 'OTrs');
  if (numbers.get('OTug') === undefined && has('smul')) numbers.set('OTug', numbers.get('xmc'));
  booleans.set('OTNL', strings.get('nel') === '\n' || undefined);
  return capabilities;
}
