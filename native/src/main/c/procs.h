/* Finds functions by name for libglvnd. */
#pragma once

#include "thunks.h"

#define NAMED(name, function) {#name, function}

/* Searches a table that ends with an empty row. */
void *procs_search(const NamedFunction *table, const char *name);

/* The GL function of that name; for one that Tepui lacks, a function that reports so. */
void *procs_gl(const char *name);

/* glFinish on the current context. */
void procs_finish(void);
