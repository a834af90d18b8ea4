/* Fills a self-crossing star by stencil-then-cover, with no display, and writes it as a PPM file.
 *
 *   gcc star.c -o star -lEGL -lOpenGL -lm
 *   java -jar tepui.jar exec -- ./star star.ppm
 */
#include <EGL/egl.h>
#include <EGL/eglext.h>
#include <GL/gl.h>
#include <math.h>
#include <stdio.h>

enum { SIZE = 256, POINTS = 5 };

static int open_context(void) {
  const EGLint wanted[] = {EGL_SURFACE_TYPE, EGL_PBUFFER_BIT, EGL_RENDERABLE_TYPE, EGL_OPENGL_BIT,
                           EGL_RED_SIZE, 8, EGL_STENCIL_SIZE, 8, EGL_NONE};
  const EGLint size[] = {EGL_WIDTH, SIZE, EGL_HEIGHT, SIZE, EGL_NONE};
  EGLDisplay display = eglGetPlatformDisplay(EGL_PLATFORM_SURFACELESS_MESA, NULL, NULL);
  EGLConfig config;
  EGLint count;
  if (!eglInitialize(display, NULL, NULL) || !eglBindAPI(EGL_OPENGL_API) ||
      !eglChooseConfig(display, wanted, &config, 1, &count) || count == 0) {
    return 0;
  }
  EGLContext context = eglCreateContext(display, config, EGL_NO_CONTEXT, NULL);
  EGLSurface surface = eglCreatePbufferSurface(display, config, size);
  return context && eglMakeCurrent(display, surface, surface, context);
}

static void draw(void) {
  glClearColor(0, 0, 0.2f, 1);
  glClear(GL_COLOR_BUFFER_BIT | GL_STENCIL_BUFFER_BIT);
  glEnable(GL_STENCIL_TEST);

  /* Stencil: each triangle of the fan flips the pixels that it covers, so odd means inside. */
  glColorMask(GL_FALSE, GL_FALSE, GL_FALSE, GL_FALSE);
  glStencilFunc(GL_ALWAYS, 0, 1);
  glStencilOp(GL_KEEP, GL_KEEP, GL_INVERT);
  glBegin(GL_TRIANGLE_FAN);
  for (int i = 0; i < POINTS; i++) {
    double angle = 4 * M_PI * i / POINTS;
    glVertex2d(0.9 * sin(angle), 0.9 * cos(angle));
  }
  glEnd();

  /* Cover: paint everything, and let the stencil keep what is inside. */
  glColorMask(GL_TRUE, GL_TRUE, GL_TRUE, GL_TRUE);
  glStencilFunc(GL_EQUAL, 1, 1);
  glStencilOp(GL_KEEP, GL_KEEP, GL_KEEP);
  glColor3f(1, 0.8f, 0.2f);
  glRectf(-1, -1, 1, 1);
}

static int save(const char *path) {
  static GLubyte rows[SIZE][SIZE][3];
  glReadPixels(0, 0, SIZE, SIZE, GL_RGB, GL_UNSIGNED_BYTE, rows);
  FILE *file = fopen(path, "wb");
  if (!file) return 0;
  fprintf(file, "P6 %d %d 255\n", SIZE, SIZE);
  for (int y = SIZE - 1; y >= 0; y--) fwrite(rows[y], sizeof rows[y], 1, file);
  return fclose(file) == 0;
}

int main(int argc, char **argv) {
  const char *path = argc > 1 ? argv[1] : "star.ppm";
  if (!open_context()) {
    fprintf(stderr, "no OpenGL context\n");
    return 1;
  }
  draw();
  if (!save(path)) {
    perror(path);
    return 1;
  }
  printf("%s drew %s\n", glGetString(GL_RENDERER), path);
  return 0;
}
