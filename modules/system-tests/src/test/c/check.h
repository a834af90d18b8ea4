/* The frame of a C test program: it runs the case that its argument names, and ends with status 1 at
   the first check that does not hold. */
#define GL_GLEXT_PROTOTYPES
#include <GL/gl.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define CHECK(condition) \
  ((condition) ? (void)0 : (printf("%s:%d: %s\n", __FILE__, __LINE__, #condition), exit(1)))

#define CASE(name) {#name, name}

typedef struct {
  const char *name;
  void (*run)(void);
} Case;

enum { SIZE = 32, BLACK = 0, RED = 0xFF0000, GREEN = 0x00FF00, BLUE = 0x0000FF };

static int pixel(int x, int y) {
  GLubyte rgba[4];
  glReadPixels(x, y, 1, 1, GL_RGBA, GL_UNSIGNED_BYTE, rgba);
  return rgba[0] << 16 | rgba[1] << 8 | rgba[2];
}

static void clear(int color) {
  glClearColor(!!(color & RED), !!(color & GREEN), !!(color & BLUE), 1);
  glClear(GL_COLOR_BUFFER_BIT);
}

static int run_case(const Case *cases, const char *name) {
  while (cases->name && strcmp(cases->name, name) != 0) cases++;
  CHECK(cases->name);
  cases->run();
  CHECK(glGetError() == GL_NO_ERROR);
  printf("passed on %s\n", glGetString(GL_RENDERER));
  return 0;
}
