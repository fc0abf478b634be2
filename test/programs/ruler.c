/* The C program that examples/ruler.js is a port of. */
#include <stdio.h>

#include <curses.h>
#include <term.h>

static void move_to(int row, int column) {
  putp(tiparm(tigetstr("cup"), row, column));
}

static void draw_line(char letter, char ascii, int count) {
  const char *pair = tigetstr("acsc") ? tigetstr("acsc") : "";
  while (*pair && *pair != letter) pair += 2;
  if (!*pair) {
    for (int drawn = 0; drawn < count; drawn++) putchar(ascii);
    return;
  }
  putp(tigetstr("smacs"));
  for (int drawn = 0; drawn < count; drawn++) putchar(pair[1]);
  putp(tigetstr("rmacs"));
}

static void draw_box(int width) {
  move_to(1, 0);
  draw_line('l', '+', 1);
  for (int column = 1; column < width - 1; column++) draw_line(column % 5 ? 'q' : 'w', column % 5 ? '-' : '+', 1);
  draw_line('k', '+', 1);
  move_to(2, 0);
  draw_line('x', '|', 1);
  move_to(2, width - 1);
  draw_line('x', '|', 1);
  move_to(3, 0);
  draw_line('m', '+', 1);
  draw_line('q', '-', width - 2);
  draw_line('j', '+', 1);
}

static void draw_numbers(int width) {
  for (int column = 10; column < width - 4; column += 10) {
    move_to(2, column);
    vidattr(column % 20 ? A_UNDERLINE : A_REVERSE);
    printf("%d", column);
  }
  vidattr(A_NORMAL);
}

static void draw_colors(int width) {
  int colors = tigetnum("colors");
  const char *setab = tigetstr("setab");
  move_to(4, 0);
  if (setab == NULL) {
    printf("no colours");
    return;
  }
  for (int color = 0; color < colors && color < 16 && 3 * color + 3 <= width; color++) {
    putp(tiparm(setab, color));
    printf("%3d", color);
  }
  putp(tigetstr("op"));
}

int main(void) {
  setupterm(NULL, 1, NULL);
  if (tigetstr("cup") == NULL) {
    fprintf(stderr, "%s cannot address the cursor\n", termname());
    return 1;
  }
  int width = tigetnum("cols");
  tputs(tigetstr("clear"), tigetnum("lines"), putchar);
  putp(tigetstr("enacs"));
  vidattr(A_BOLD);
  printf("%s, %d columns", termname(), width);
  vidattr(A_NORMAL);
  draw_box(width);
  draw_numbers(width);
  draw_colors(width);
  move_to(5, 0);
  return 0;
}
