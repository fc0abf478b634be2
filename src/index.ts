export * from './core.js';
export {
  boolcodes,
  boolfnames,
  boolnames,
  numcodes,
  numfnames,
  numnames,
  strcodes,
  strfnames,
  strnames,
  tigetflag,
  tigetnum,
  tigetstr,
} from './curses/capabilities.js';
export {
  baudrate,
  del_curterm,
  ERR,
  longname,
  OK,
  restartterm,
  set_curterm,
  setupterm,
  termname,
} from './curses/current.js';
export { use_env, use_tioctl } from './curses/screen-size.js';
export { tgetent, tgetflag, tgetnum, tgetstr, tgoto } from './curses/termcap.js';
export { tiparm, tiparm_s, tiscan_s, tparm } from './curses/tparm.js';
export { delay_output, putp, tputs } from './curses/tputs.js';
export {
  A_ALTCHARSET,
  A_BLINK,
  A_BOLD,
  A_DIM,
  A_INVIS,
  A_ITALIC,
  A_NORMAL,
  A_PROTECT,
  A_REVERSE,
  A_STANDOUT,
  A_UNDERLINE,
  mvcur,
  vidattr,
  vidputs,
} from './curses/video.js';
// `openTerminal` and `probeTerminal` replace the exports of the same names from core.js.
export { openTerminal, probeTerminal, terminalFor } from './terminal/open.js';
export { listEntries, loadEntry } from './terminfo/database/load.js';
export type { LoadOptions } from './terminfo/database/options.js';
