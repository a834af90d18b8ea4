#include "missing.h"

#include <string.h>

#include "java.h"
#include "lock.h"

/* libglvnd asks for every function that it knows, some 3,300. For a call to be named, each needs an
   address of its own, so the preprocessor writes 8^4 stubs, numbered in octal. */
enum { STUBS = 8 * 8 * 8 * 8 };

#define DIGIT1(F, n) F(n##0) F(n##1) F(n##2) F(n##3) F(n##4) F(n##5) F(n##6) F(n##7)
#define DIGIT2(F, n) DIGIT1(F, n##0) DIGIT1(F, n##1) DIGIT1(F, n##2) DIGIT1(F, n##3) \
                     DIGIT1(F, n##4) DIGIT1(F, n##5) DIGIT1(F, n##6) DIGIT1(F, n##7)
#define DIGIT3(F, n) DIGIT2(F, n##0) DIGIT2(F, n##1) DIGIT2(F, n##2) DIGIT2(F, n##3) \
                     DIGIT2(F, n##4) DIGIT2(F, n##5) DIGIT2(F, n##6) DIGIT2(F, n##7)
#define EACH_STUB(F) DIGIT3(F, 00) DIGIT3(F, 01) DIGIT3(F, 02) DIGIT3(F, 03) \
                     DIGIT3(F, 04) DIGIT3(F, 05) DIGIT3(F, 06) DIGIT3(F, 07)

static char *names[STUBS];

static intptr_t report(int stub) {
  queue_run(current_queue);
  java_report_missing(current_queue->session, names[stub]);
  return 0;
}

#pragma GCC optimize("O0") /* Optimising them would triple the build's time. */
#define DEFINE(n) static intptr_t stub##n(void) { return report(n); }
EACH_STUB(DEFINE)

#define ADDRESS(n) stub##n,
static intptr_t (*const stubs[STUBS])(void) = {EACH_STUB(ADDRESS)};

/* An open-addressed hash table, as EGL and GLX each ask for the same names. */
void *missing_function(const char *name) {
  static pthread_mutex_t names_lock = PTHREAD_MUTEX_INITIALIZER;
  unsigned slot = 0;
  for (const char *c = name; *c; c++) slot = 31 * slot + (unsigned char)*c;

  void *stub = NULL;
  HOLD(&names_lock);
  for (int probes = 0; !stub && probes < STUBS; probes++) {
    slot = (slot + 1) % STUBS;
    if (!names[slot]) names[slot] = strdup(name);
    if (names[slot] && strcmp(names[slot], name) == 0) stub = stubs[slot];
  }
  return stub;
}
