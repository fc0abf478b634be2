/* Times libtinfo and unibilium for benchmarks/run.js.
 *
 *   peers libtinfo|unibilium TERM CAPABILITY < parameters    nine numbers on each line
 *   peers unibilium TERM                                     times loading the entry
 *
 * Prints the median nanoseconds for a call, then each result on a line of its own. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unibilium.h>

#include <curses.h>
#include <term.h>

#include "median.h"

enum { MAX_CALLS = 4096, LOADS = 20 };

static int parameters[MAX_CALLS][9], calls, use_libtinfo;
static const char *name, *format;
static volatile unsigned consumed;

static const char *expand(const int *p) {
  static char result[256];
  if (use_libtinfo) return tiparm(format, p[0], p[1], p[2], p[3], p[4], p[5], p[6], p[7], p[8]);
  unibi_var_t variables[9];
  for (int i = 0; i < 9; i++) variables[i] = unibi_var_from_num(p[i]);
  result[unibi_run(format, variables, result, sizeof result - 1)] = 0;
  return result;
}

static void expand_all(void) {
  for (int i = 0; i < calls; i++) consumed += expand(parameters[i])[2];
}

static void load_all(void) {
  for (int i = 0; i < LOADS; i++) unibi_destroy(unibi_from_term(name));
}

int main(int argc, char **argv) {
  int error, count = 0;
  if (argc < 3) return 2;
  use_libtinfo = strcmp(argv[1], "libtinfo") == 0;
  name = argv[2];
  if (argc == 3) {
    printf("%f\n", median(load_all) / LOADS);
    return 0;
  }
  if (setupterm(name, 1, &error) != OK) return 1;
  format = tigetstr(argv[3]);
  while (count < 9 * MAX_CALLS && scanf("%d", &parameters[count / 9][count % 9]) == 1) count++;
  calls = count / 9;
  /* As on the JavaScript side, other formats have been used first. */
  for (int i = 0; strnames[i]; i++) {
    const char *other = tigetstr(strnames[i]);
    if (other && strstr(other, "%p1") && !strstr(other, "%s")) tiparm(other, 1, 2, 3, 4, 5, 6, 7, 8, 9);
  }
  printf("%f\n", median(expand_all) / calls);
  for (int i = 0; i < calls; i++) puts(expand(parameters[i]));
  return 0;
}
