#include "procs.h"

#include <stdlib.h>
#include <string.h>

#include "context.h"
#include "missing.h"

void *procs_search(const NamedFunction *table, const char *name) {
  while (table->name && strcmp(table->name, name) != 0) table++;
  return table->function;
}

static int compare_name(const void *name, const void *row) {
  return strcmp(name, ((const NamedFunction *)row)->name);
}

static void *find_thunk(const char *name) {
  const NamedFunction *row = bsearch(name, thunks, thunk_count, sizeof *thunks, compare_name);
  return row ? row->function : NULL;
}

/* Three GL calls concern the window system as well. */

static void (*viewport_thunk)(int, int, int, int), (*flush_thunk)(void), (*finish_thunk)(void);

__attribute__((constructor)) static void find_wrapped_thunks(void) {
  viewport_thunk = find_thunk("glViewport");
  flush_thunk = find_thunk("glFlush");
  finish_thunk = find_thunk("glFinish");
}

/* X tells the program of a new window size, not the driver, and the program then calls this. */
static void viewport(int x, int y, int width, int height) {
  context_notice_viewport(width, height);
  viewport_thunk(x, y, width, height);
}

static void flush(void) {
  flush_thunk();
  context_show_front();
}

void procs_finish(void) {
  finish_thunk();
  context_show_front();
}

static const NamedFunction wrappers[] = {
    NAMED(glViewport, viewport), NAMED(glFlush, flush), NAMED(glFinish, procs_finish), {0}};

void *procs_gl(const char *name) {
  void *function = procs_search(wrappers, name);
  if (!function) function = find_thunk(name);
  if (!function && strncmp(name, "gl", 2) == 0 && name[2] != 'X') function = missing_function(name);
  return function;
}
