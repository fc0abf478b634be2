/* Answers from ncurses, one line for each line of input. Byte strings travel as "x" and hex digits.
 *
 *   open DIRECTORY NAME       makes the entry current; prints 1 or 0
 *   dump                      its header, then each present capability as TYPE:NAME:VALUE
 *   names                     each standard capability's three names
 *   tparm FORMAT N1..N9       a mask of the string parameters, which are given "s" and the number, and the result
 *   scan FORMAT               how many parameters it takes, and a mask of those that are strings
 *   tiparm_s COUNT MASK FORMAT  the result for the parameters 1 to 9, given as for tparm, or "null"; not in 6.4
 *   size LINES ENV TIOCTL     vt100's size on standard output, and $LINES afterwards, after use_env and use_tioctl
 *   tgetent DIRECTORY NAME    its result
 *   tputs STRING LINES        the string, padded for 9600 baud
 *   termcap DIRECTORY NAME    each present capability as TYPE:CODE:VALUE, through tgetent
 *   tgoto FORMAT COLUMN ROW   the result
 *   screen DIRECTORY NAME     starts curses on the entry
 *   mvcur ROW COL ROW COL     how many bytes curses sends for the motion
 *   vidputs ATTRIBUTES        the bytes that set them, from no attributes */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <termios.h>

#include <curses.h>
#include <term.h>
#include <termcap.h>

extern int _nc_tparm_analyze(TERMINAL *, const char *, char **, int *);

static int put_hex(int byte) { return printf("%02x", byte & 0xff); }

static void print_bytes(const char *bytes) {
  for (putchar('x'); *bytes; bytes++) put_hex(*bytes);
}

static char *word(void) { return strtok(NULL, " \n"); }

static long number(void) { return atol(word()); }

static char *bytes(void) {
  char *hex = word(), *end = hex;
  for (char *at = hex + 1; *at; at += 2) *end++ = strtol((char[]){at[0], at[1], 0}, NULL, 16);
  *end = 0;
  return hex;
}

static void open_entry(void) {
  int error;
  if (cur_term) del_curterm(cur_term);
  setenv("TERMINFO", bytes(), 1);
  setupterm(bytes(), -1, &error);
  printf("%d", cur_term != NULL);
}

static void dump_one(const char *name) {
  const char *string = tigetstr(name);
  if (tigetflag(name) == 1) printf(" booleans:%s:1", name);
  if (tigetnum(name) >= 0) printf(" numbers:%s:%d", name, tigetnum(name));
  if (string == NULL || string == (char *)-1) return;
  printf(" strings:%s:", name);
  print_bytes(string);
}

static void dump(void) {
  const TERMTYPE *type = (TERMTYPE *)cur_term;
  print_bytes(type->term_names);
  for (int i = 0; boolnames[i]; i++) dump_one(boolnames[i]);
  for (int i = 0; numnames[i]; i++) dump_one(numnames[i]);
  for (int i = 0; strnames[i]; i++) dump_one(strnames[i]);
  for (int i = 0; i < type->ext_Booleans + type->ext_Numbers + type->ext_Strings; i++) dump_one(type->ext_Names[i]);
}

static void names(void) {
  for (int i = 0; boolnames[i]; i++) printf("%s %s %s ", boolnames[i], boolfnames[i], boolcodes[i]);
  for (int i = 0; numnames[i]; i++) printf("%s %s %s ", numnames[i], numfnames[i], numcodes[i]);
  for (int i = 0; strnames[i]; i++) printf("%s %s %s ", strnames[i], strfnames[i], strcodes[i]);
}

#if NCURSES_VERSION_MAJOR > 6 || NCURSES_VERSION_MINOR > 4
#define HAS_TIPARM_S
#endif

/* Gives how many parameters a format takes, and sets a bit of the mask for each string. */
static int signature(const char *format, int *mask) {
#ifdef HAS_TIPARM_S
  int count;
  tiscan_s(&count, mask, format);
  return count;
#else
  char *is_string[9] = {0};
  int highest, popped = _nc_tparm_analyze(cur_term, format, is_string, &highest);
  *mask = 0;
  for (int i = 0; i < 9; i++) *mask |= (is_string[i] != NULL) << i;
  return highest > popped ? highest : popped;
#endif
}

/* 6.6's tparm refuses string parameters outside the capabilities that it knows, and its tiparm_s takes them. */
static void print_expansion(int count, int mask, const char *format, long *p) {
  char texts[9][24];
  for (int i = 0; i < 9; i++) {
    if (!(mask & 1 << i)) continue;
    sprintf(texts[i], "s%ld", p[i]);
    p[i] = (long)texts[i];
  }
#ifdef HAS_TIPARM_S
  const char *result = tiparm_s(count, mask, format, p[0], p[1], p[2], p[3], p[4], p[5], p[6], p[7], p[8]);
#else
  const char *result = tparm(format, p[0], p[1], p[2], p[3], p[4], p[5], p[6], p[7], p[8]);
#endif
  if (result) print_bytes(result);
  else printf("null");
}

static void expand(void) {
  char *format = bytes();
  long p[9];
  int mask, count = signature(format, &mask);
  for (int i = 0; i < 9; i++) p[i] = number();
  printf("%d ", mask);
  print_expansion(count, mask, format, p);
}

static void expand_as_expected(void) {
  int count = number(), mask = number();
  print_expansion(count, mask, bytes(), (long[]){1, 2, 3, 4, 5, 6, 7, 8, 9});
}

static void scan(void) {
  int mask, count = signature(bytes(), &mask);
  printf("%d %d", count, mask);
}

static void size(void) {
  int error;
  if (cur_term) del_curterm(cur_term);
  setenv("LINES", bytes(), 1);
  use_env(number());
  use_tioctl(number());
  setupterm("vt100", 1, &error);
  printf("%d %d %s", tigetnum("lines"), tigetnum("cols"), getenv("LINES"));
}

static void find(void) {
  setenv("TERMINFO", bytes(), 1);
  printf("%d", tgetent(NULL, bytes()));
}

static void pad(void) {
  char *string = bytes();
  int affected = number();
  ospeed = B9600;
  putchar('x');
  tputs(string, affected, put_hex);
}

static void termcap(void) {
  setenv("TERMINFO", bytes(), 1);
  if (tgetent(NULL, bytes()) != 1) return;
  for (int i = 0; boolcodes[i]; i++)
    if (tgetflag(boolcodes[i])) printf(" booleans:%s:1", boolcodes[i]);
  for (int i = 0; numcodes[i]; i++)
    if (tgetnum(numcodes[i]) >= 0) printf(" numbers:%s:%d", numcodes[i], tgetnum(numcodes[i]));
  for (int i = 0; strcodes[i]; i++) {
    const char *string = tgetstr(strcodes[i], NULL);
    if (string == NULL) continue;
    printf(" strings:%s:", strcodes[i]);
    print_bytes(string);
  }
}

static void go_to(void) {
  char *format = bytes();
  int column = number();
  print_bytes(tgoto(format, column, number()));
}

static void screen(void) {
  use_env(TRUE);
  setenv("LINES", "24", 1);
  setenv("COLUMNS", "80", 1);
  setenv("TERMINFO", bytes(), 1);
  printf("%d", newterm(bytes(), tmpfile(), fopen("/dev/null", "r")) != NULL);
}

/* mvcur writes to standard output, so glibc's is swapped for a moment. */
static void move_cursor(void) {
  long from_row = number(), from_column = number(), row = number();
  FILE *answers = stdout;
  char *sent;
  size_t count;
  stdout = open_memstream(&sent, &count);
  mvcur(from_row, from_column, row, number());
  fclose(stdout);
  stdout = answers;
  printf("%zu", count);
}

static int discard(int byte) { return byte; }

static void attributes(void) {
  vidputs(A_NORMAL, discard);
  putchar('x');
  vidputs(number(), put_hex);
}

int main(void) {
  static char line[1 << 17];
  use_env(FALSE);
  while (fgets(line, sizeof line, stdin)) {
    const char *command = strtok(line, " \n");
    if (!strcmp(command, "open")) open_entry();
    else if (!strcmp(command, "dump")) dump();
    else if (!strcmp(command, "names")) names();
    else if (!strcmp(command, "tparm")) expand();
    else if (!strcmp(command, "scan")) scan();
    else if (!strcmp(command, "tiparm_s")) expand_as_expected();
    else if (!strcmp(command, "size")) size();
    else if (!strcmp(command, "tgetent")) find();
    else if (!strcmp(command, "tputs")) pad();
    else if (!strcmp(command, "termcap")) termcap();
    else if (!strcmp(command, "tgoto")) go_to();
    else if (!strcmp(command, "screen")) screen();
    else if (!strcmp(command, "mvcur")) move_cursor();
    else if (!strcmp(command, "vidputs")) attributes();
    else return 2;
    putchar('\n');
  }
  return 0;
}
