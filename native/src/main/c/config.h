/* The framebuffer configurations that EGL and GLX offer. */
#pragma once

#include <stdbool.h>

typedef struct Config {
  int alpha, depth, stencil, samples;
  bool double_buffered;
} Config;

enum {
  COLOR_BITS = 8, /* of each of red, green and blue */
  MAX_SURFACE_SIZE = 8192,
  DOUBLE_BUFFERED_CONFIGS = 12,
  CONFIGS = 2 * DOUBLE_BUFFERED_CONFIGS,
};

/* The double-buffered ones come first, and among them the most useful, which is what a program gets
   if it takes the screen's default visual. */
extern const Config configs[CONFIGS];

/* Fills the array with every configuration, in the order in which both EGL and GLX rank those that
   match a request: the one with the least beyond what was asked for comes first. */
void configs_by_rank(const Config *ranked[CONFIGS]);

/* How an attribute of a configuration is held against the value that the program asked for. */
typedef enum { AT_LEAST, EXACTLY, ALL_BITS, IGNORED } Match;

/* Applies the rule. EGL_DONT_CARE and GLX_DONT_CARE, both -1, match everything. */
bool config_matches(Match rule, int actual, int wanted);
