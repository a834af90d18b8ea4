#include "config.h"

#include <stdlib.h>

#define DEPTHS(alpha, samples, double_buffered)                                  \
  {alpha, 24, 8, samples, double_buffered}, {alpha, 24, 0, samples, double_buffered}, \
  {alpha, 0, 0, samples, double_buffered}

#define FORMATS(double_buffered)                                \
  DEPTHS(8, 0, double_buffered), DEPTHS(0, 0, double_buffered), \
  DEPTHS(8, 4, double_buffered), DEPTHS(0, 4, double_buffered)

const Config configs[CONFIGS] = {FORMATS(true), FORMATS(false)};

static int compare_rank(const void *left, const void *right) {
  const Config *a = *(const Config *const *)left, *b = *(const Config *const *)right;
  if (a->alpha != b->alpha) return a->alpha - b->alpha;
  if (a->double_buffered != b->double_buffered) return a->double_buffered - b->double_buffered;
  if (a->samples != b->samples) return a->samples - b->samples;
  if (a->depth != b->depth) return a->depth - b->depth;
  return a->stencil - b->stencil;
}

void configs_by_rank(const Config *ranked[CONFIGS]) {
  for (int i = 0; i < CONFIGS; i++) ranked[i] = &configs[i];
  qsort(ranked, CONFIGS, sizeof *ranked, compare_rank);
}

bool config_matches(Match rule, int actual, int wanted) {
  if (wanted == -1) return true;
  switch (rule) {
    case AT_LEAST: return actual >= wanted;
    case EXACTLY: return actual == wanted;
    case ALL_BITS: return (actual & wanted) == wanted;
    default: return true;
  }
}
