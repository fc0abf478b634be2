/* db185 FILE PAGE_SIZE BYTE_ORDER < records: stores each pair of hex lines through Debian's libdb1-compat.
 * That package has no header, so the interface of dbopen(3) is declared here. */
#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>

typedef struct { void *data; size_t size; } Datum;
typedef struct { unsigned bsize, ffactor, nelem, cachesize; void *hash; int lorder; } HashInfo;
typedef struct Db {
  int type;
  int (*close)(struct Db *);
  void *del, *get;
  int (*put)(struct Db *, Datum *, Datum *, unsigned);
} Db;
Db *dbopen(const char *file, int flags, int mode, int type, const void *info);

enum { DB_HASH = 1 };

static int read_datum(Datum *datum) {
  char *line = NULL;
  size_t capacity = 0;
  if (getline(&line, &capacity, stdin) < 0) return 0;
  *datum = (Datum){line, 0};
  for (char *at = line; *at != '\n'; at += 2) line[datum->size++] = strtol((char[]){at[0], at[1], 0}, NULL, 16);
  return 1;
}

int main(int argc, char **argv) {
  if (argc != 4) return 2;
  HashInfo info = {.bsize = atoi(argv[2]), .cachesize = 1 << 26, .lorder = atoi(argv[3])};
  Db *db = dbopen(argv[1], O_CREAT | O_RDWR, 0644, DB_HASH, &info);
  Datum key, data;
  while (db && read_datum(&key) && read_datum(&data)) {
    if (db->put(db, &key, &data, 0) != 0) return 1;
  }
  return !db || db->close(db) != 0;
}
