/* The libtinfo side of c-api.js and methods.js, whose rows name the loops here.
 *
 *   c-api LOOP TERM BAUD < calls
 *
 * Each line of input has a name, a count of affected lines, a count of parameters, and nine parameters. The bytes or
 * values of one round go to standard output, and the median nanoseconds for a call go to standard error. */
#define _GNU_SOURCE
#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <termios.h>
#include <unistd.h>

#include <curses.h>
#include <term.h>
#include <termcap.h>

#include "median.h"

enum { MAX_CALLS = 4096, BUFFER_SIZE = 1 << 20 };

static struct call {
  char name[64];
  const char *format;
  int affected, count, p[9];
} calls[MAX_CALLS], *end = calls;

static char stored[BUFFER_SIZE], stdout_buffer[BUFFER_SIZE];
static int length, recording, error;
static volatile unsigned consumed;

static int store(int byte) {
  stored[length++] = byte;
  return byte;
}

static void keep_number(int value) {
  if (recording) printf("%d\n", value);
  consumed += value;
}

static void keep_string(const char *value) {
  if (recording) puts(value ? value : "null");
  if (value) consumed += value[0];
}

#define NINE(type) \
  (type)c->p[0], (type)c->p[1], (type)c->p[2], (type)c->p[3], (type)c->p[4], (type)c->p[5], (type)c->p[6], \
      (type)c->p[7], (type)c->p[8]

static const char *expanded(const struct call *c) {
  return c->count ? tiparm(c->format, c->p[0], c->p[1]) : c->format;
}

/* libtinfo frees a terminal only on request, where tinfo leaves it to the collector. */
static void replaced(TERMINAL *old) {
  if (old != cur_term) del_curterm(old);
  keep_number(tigetnum("colors"));
}

#if NCURSES_VERSION_PATCH >= 20230424
static void scan(const char *format) {
  int expected, mask;
  tiscan_s(&expected, &mask, format);
  keep_number(expected);
  keep_number(mask);
}

#define CHECKED_LOOPS(LOOP) \
  LOOP(tiparm_s, keep_string(tiparm_s(c->count, 0, c->format, NINE(int)))) \
  LOOP(tiscan_s, scan(c->format))
#else
#define CHECKED_LOOPS(LOOP)
#endif

#define LOOPS(LOOP) \
  LOOP(tputs, tputs(expanded(c), c->affected, store)) \
  LOOP(putp, putp(expanded(c))) \
  LOOP(delay_output, delay_output(c->p[0])) \
  LOOP(vidputs, vidputs(c->p[0], store)) \
  LOOP(vidattr, vidattr(c->p[0])) \
  LOOP(setupterm, TERMINAL *old = cur_term; setupterm(c->name, 1, &error); replaced(old)) \
  LOOP(restartterm, TERMINAL *old = cur_term; restartterm(c->name, 1, &error); replaced(old)) \
  LOOP(tgetent, tgetent(NULL, c->name); keep_number(tgetnum("Co"))) \
  LOOP(tigetflag, keep_number(tigetflag(c->name))) \
  LOOP(tigetnum, keep_number(tigetnum(c->name))) \
  LOOP(tigetstr, keep_string(tigetstr(c->name))) \
  LOOP(has, keep_number(tigetstr(c->name) != NULL)) \
  LOOP(tgetflag, keep_number(tgetflag(c->name))) \
  LOOP(tgetnum, keep_number(tgetnum(c->name))) \
  LOOP(tgetstr, keep_string(tgetstr(c->name, NULL))) \
  LOOP(tgoto, keep_string(tgoto(c->format, c->p[1], c->p[0]))) \
  LOOP(tparm, keep_string(tparm(c->format, NINE(long)))) \
  LOOP(tiparm, keep_string(tiparm(c->format, NINE(int)))) \
  LOOP(termname, keep_string(termname())) \
  LOOP(longname, keep_string(longname())) \
  LOOP(baudrate, keep_number(baudrate())) \
  CHECKED_LOOPS(LOOP)

#define DEFINE(name, body) \
  static void name##_loop(void) { \
    length = 0; \
    for (const struct call *c = calls; c < end; c++) { \
      body; \
    } \
    fflush(stdout); \
  }
LOOPS(DEFINE)

#define LIST(name, body) {#name, name##_loop},
static const struct {
  const char *name;
  void (*run)(void);
} loops[] = {LOOPS(LIST){NULL, NULL}};

/* libtinfo takes the line speed from the tty that setupterm is given. */
static int open_line(int baud) {
  struct termios settings;
  int master = posix_openpt(O_RDWR | O_NOCTTY);
  if (master < 0 || grantpt(master) || unlockpt(master)) return -1;
  int line = open(ptsname(master), O_RDWR | O_NOCTTY);
  if (tcgetattr(line, &settings) || cfsetspeed(&settings, baud) || tcsetattr(line, TCSANOW, &settings)) return -1;
  return line;
}

/* delay_output crashes without a screen. What the new screen sends is discarded. */
static void open_screen(const char *name) {
  int output = dup(1), speed = ospeed;
  dup2(open("/dev/null", O_WRONLY), 1);
  if (!newterm(name, stdout, fopen("/dev/null", "r"))) exit(1);
  ospeed = speed;
  delay_output(0);
  dup2(output, 1);
}

static int read_call(struct call *c) {
  if (scanf("%63s %d %d", c->name, &c->affected, &c->count) != 3) return 0;
  for (int i = 0; i < 9; i++)
    if (scanf("%d", &c->p[i]) != 1) return 0;
  c->format = c->name[0] == '\033' ? c->name : tigetstr(c->name);
  return 1;
}

int main(int argc, char **argv) {
  void (*run)(void) = NULL;
  if (argc != 4) return 2;
  for (int i = 0; loops[i].name; i++)
    if (strcmp(loops[i].name, argv[1]) == 0) run = loops[i].run;
  int baud = atoi(argv[3]), line = baud ? open_line(baud) : 1;
  if (!run || line < 0) return 2;
  setvbuf(stdout, stdout_buffer, _IOFBF, sizeof stdout_buffer);
  int termcap = strncmp(argv[1], "tget", 4) == 0;
  if (termcap ? tgetent(NULL, argv[2]) != 1 : setupterm(argv[2], line, &error) != OK) return 1;
  if (run == delay_output_loop) open_screen(argv[2]);
  while (end < calls + MAX_CALLS && read_call(end)) end++;

  recording = 1;
  run();
  fwrite(stored, 1, length, stdout);
  fflush(stdout);
  recording = 0;
  dup2(open("/dev/null", O_WRONLY), 1);
  fprintf(stderr, "%f\n", median(run) / (end - calls));
  return 0;
}
