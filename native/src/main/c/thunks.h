/* What the generated thunks.c provides. */
#pragma once

#include <stddef.h>
#include <stdint.h>

typedef struct {
  const char *name;
  void *function;
} NamedFunction;

/* One row for each GL function and each of its aliases, sorted as by strcmp. */
extern const NamedFunction thunks[];
extern const size_t thunk_count;

/* A digest of the functions' numbers and signatures, which the jar must share. */
extern const int32_t thunk_protocol;
