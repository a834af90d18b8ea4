/* X11 windows through GLX and EGL. What a window shows is read back from the X server. */
#include "check.h"

#include <EGL/egl.h>
#include <GL/glx.h>
#include <pthread.h>

static Display *display;
static Window window;

static void open_window(VisualID id) {
  int count;
  XVisualInfo *visual = XGetVisualInfo(display, VisualIDMask, &(XVisualInfo){.visualid = id}, &count);
  Window root = DefaultRootWindow(display);
  XSetWindowAttributes attributes = {.colormap = XCreateColormap(display, root, visual->visual, AllocNone)};
  window = XCreateWindow(display, root, 0, 0, SIZE, SIZE, 0, visual->depth, InputOutput, visual->visual,
                         CWColormap | CWBackPixel | CWBorderPixel, &attributes);
  XMapWindow(display, window);
  XSync(display, False);
}

static int shown(int x, int y) {
  return XGetPixel(XGetImage(display, window, x, y, 1, 1, AllPlanes, ZPixmap), 0, 0) & 0xFFFFFF;
}

static void open_glx(int doubled) {
  int wanted[] = {GLX_RGBA, GLX_RED_SIZE, 8, GLX_STENCIL_SIZE, 1, doubled ? GLX_DOUBLEBUFFER : None, None};
  XVisualInfo *visual = glXChooseVisual(display, DefaultScreen(display), wanted);
  CHECK(visual);
  open_window(visual->visualid);
  CHECK(glXMakeCurrent(display, window, glXCreateContext(display, visual, NULL, True)));
}

static GLXFBConfig choose_config(void) {
  int wanted[] = {GLX_DRAWABLE_TYPE, GLX_WINDOW_BIT | GLX_PBUFFER_BIT, GLX_DOUBLEBUFFER, True,
                  GLX_RED_SIZE, 8, GLX_ALPHA_SIZE, 8, GLX_X_VISUAL_TYPE, GLX_TRUE_COLOR, None};
  int count;
  GLXFBConfig *configs = glXChooseFBConfig(display, DefaultScreen(display), wanted, &count);
  CHECK(configs);
  return configs[0];
}

static void red_above_blue(void) {
  clear(BLUE);
  glColor3f(1, 0, 0);
  glRectf(-1, 0, 1, 1);
}

static void a_swap_shows_the_frame(void) {
  open_glx(True);
  red_above_blue();
  glFinish();
  CHECK(shown(4, 4) == BLACK);
  glXSwapBuffers(display, window);
  CHECK(shown(4, 4) == RED && shown(4, SIZE - 4) == BLUE);
}

static void a_single_buffer_shows_when_finished(void) {
  open_glx(False);
  red_above_blue();
  glFinish();
  CHECK(shown(4, 4) == RED && shown(4, SIZE - 4) == BLUE);
}

static void the_front_buffer_shows_when_finished(void) {
  open_glx(True);
  glDrawBuffer(GL_FRONT);
  clear(GREEN);
  glFinish();
  CHECK(shown(4, 4) == GREEN);
}

static void buffers_follow_the_window(void) {
  open_glx(True);
  clear(GREEN);
  glXSwapBuffers(display, window);
  XResizeWindow(display, window, 3 * SIZE, 2 * SIZE);
  XSync(display, False);
  glViewport(0, 0, 3 * SIZE, 2 * SIZE);
  red_above_blue();
  glXSwapBuffers(display, window);
  CHECK(shown(3 * SIZE - 1, SIZE - 1) == RED && shown(3 * SIZE - 1, SIZE) == BLUE);

  /* With no glViewport to hint at it, a swap finds the new size. */
  XResizeWindow(display, window, 4 * SIZE, 2 * SIZE);
  XSync(display, False);
  glXSwapBuffers(display, window);
  clear(GREEN);
  glXSwapBuffers(display, window);
  CHECK(shown(4 * SIZE - 1, 0) == GREEN);
}

static void a_pbuffer_is_copied_to_a_window(void) {
  GLXFBConfig config = choose_config();
  GLXContext context = glXCreateNewContext(display, config, GLX_RGBA_TYPE, NULL, True);
  int size[] = {GLX_PBUFFER_WIDTH, SIZE, GLX_PBUFFER_HEIGHT, SIZE, None};
  GLXPbuffer pbuffer = glXCreatePbuffer(display, config, size);
  unsigned width;
  glXQueryDrawable(display, pbuffer, GLX_WIDTH, &width);
  CHECK(width == SIZE && glXMakeContextCurrent(display, pbuffer, pbuffer, context));
  red_above_blue();

  open_window(glXGetVisualFromFBConfig(display, config)->visualid);
  GLXWindow drawable = glXCreateWindow(display, config, window, NULL);
  CHECK(glXMakeContextCurrent(display, drawable, pbuffer, context));
  glRasterPos2i(-1, -1);
  glCopyPixels(0, 0, SIZE, SIZE, GL_COLOR);
  glXSwapBuffers(display, drawable);
  CHECK(shown(4, 4) == RED && shown(4, SIZE - 4) == BLUE);
}

static void an_x_font_looks_as_x_draws_it(void) {
  open_glx(True);
  Font font = XLoadFont(display, "fixed");
  GC gc = XCreateGC(display, window, GCFont | GCForeground, &(XGCValues){.font = font, .foreground = RED});
  XDrawString(display, window, gc, 4, 20, "Fg", 2);
  XImage *expected = XGetImage(display, window, 0, 0, SIZE, SIZE, AllPlanes, ZPixmap);

  glXUseXFont(font, 33, 94, 33);
  clear(BLACK);
  glColor3f(1, 0, 0);
  glWindowPos2i(4, SIZE - 21); /* GLX puts the origin one row below the baseline. */
  glCallLists(2, GL_UNSIGNED_BYTE, "Fg");
  for (int i = 0; i < SIZE * SIZE; i++) {
    CHECK(pixel(i % SIZE, SIZE - 1 - i / SIZE) == (int)(XGetPixel(expected, i % SIZE, i / SIZE) & 0xFFFFFF));
  }
}

static void egl_shows_its_frames(void) {
  EGLDisplay egl = eglGetDisplay(display);
  EGLint wanted[] = {EGL_RENDERABLE_TYPE, EGL_OPENGL_BIT, EGL_RED_SIZE, 8, EGL_NONE}, count, visual;
  EGLConfig config;
  CHECK(eglInitialize(egl, NULL, NULL) && eglBindAPI(EGL_OPENGL_API));
  CHECK(eglChooseConfig(egl, wanted, &config, 1, &count) && count == 1);
  CHECK(eglGetConfigAttrib(egl, config, EGL_NATIVE_VISUAL_ID, &visual));
  open_window(visual);
  EGLSurface surface = eglCreateWindowSurface(egl, config, window, NULL);
  CHECK(eglMakeCurrent(egl, surface, surface, eglCreateContext(egl, config, NULL, NULL)));
  red_above_blue();
  CHECK(eglSwapBuffers(egl, surface));
  CHECK(shown(4, 4) == RED && shown(4, SIZE - 4) == BLUE);
}

static void closing_windows_and_displays_does_no_harm(void) {
  for (int round = 0; round < 3; round++) {
    open_glx(True);
    glXSwapBuffers(display, window);
    glXMakeCurrent(display, None, NULL);
    XDestroyWindow(display, window);
    open_glx(True);
    glXSwapBuffers(display, window);
    glXMakeCurrent(display, None, NULL);
    Display *next = XOpenDisplay(NULL);
    XCloseDisplay(display);
    display = next;
  }
  a_swap_shows_the_frame();
}

/* The next display tends to get the same address, and its windows the same identifiers. */
static void reopen_display(void) {
  glXMakeCurrent(display, None, NULL);
  XCloseDisplay(display);
  CHECK(display = XOpenDisplay(NULL));
}

static void nothing_outlives_its_display(void) {
  for (int round = 0; round < 8; round++) {
    int size[] = {GLX_PBUFFER_WIDTH, SIZE, GLX_PBUFFER_HEIGHT, SIZE, None};
    for (int i = 0; i < 8; i++) CHECK(glXCreatePbuffer(display, choose_config(), size));
    reopen_display();
    a_swap_shows_the_frame();
    reopen_display();
    a_swap_shows_the_frame();
    reopen_display();
  }
  a_swap_shows_the_frame();
}

static void releasing_egl_leaves_glx_current(void) {
  egl_shows_its_frames();
  eglReleaseThread();
  open_glx(True);
  eglBindAPI(EGL_OPENGL_API);
  eglReleaseThread();
  clear(GREEN);
  CHECK(pixel(4, 4) == GREEN);
}

static void *load_textures(void *context) {
  CHECK(glXMakeCurrent(display, window, context));
  glBindTexture(GL_TEXTURE_2D, 1);
  glFinish();
  CHECK(glXMakeCurrent(display, None, NULL));
  return NULL;
}

static void a_second_thread_may_bind_the_window(void) {
  GLXFBConfig config = choose_config();
  GLXContext drawing = glXCreateNewContext(display, config, GLX_RGBA_TYPE, NULL, True);
  GLXContext loading = glXCreateNewContext(display, config, GLX_RGBA_TYPE, drawing, True);
  open_window(glXGetVisualFromFBConfig(display, config)->visualid);
  CHECK(glXMakeCurrent(display, window, drawing));
  for (int frame = 0; frame < 30; frame++) {
    pthread_t loader;
    pthread_create(&loader, NULL, load_textures, loading);
    if (frame % 3 == 0) pthread_join(loader, NULL);
    int color = frame % 2 ? RED : GREEN;
    glColor3ub(color >> 16, color >> 8, color);
    glRectf(-1, -1, 1, 1);
    glXSwapBuffers(display, window);
    CHECK(shown(4, 4) == color);
    if (frame % 3 != 0) pthread_join(loader, NULL);
  }
}

/* A mistake, to which each driver responds in its own way. */
static void drawing_to_a_destroyed_window(void) {
  open_glx(True);
  GLXContext context = glXGetCurrentContext();
  Window gone = window;
  glXMakeCurrent(display, None, NULL);
  open_window(XVisualIDFromVisual(DefaultVisual(display, DefaultScreen(display))));
  XDestroyWindow(display, gone);
  if (glXMakeContextCurrent(display, gone, window, context)) {
    clear(GREEN);
    CHECK(pixel(4, 4) != GREEN);
  }
  glXMakeCurrent(display, None, NULL);
  a_swap_shows_the_frame();
}

static const Case cases[] = {
    CASE(a_swap_shows_the_frame),
    CASE(a_single_buffer_shows_when_finished),
    CASE(the_front_buffer_shows_when_finished),
    CASE(buffers_follow_the_window),
    CASE(a_pbuffer_is_copied_to_a_window),
    CASE(an_x_font_looks_as_x_draws_it),
    CASE(egl_shows_its_frames),
    CASE(closing_windows_and_displays_does_no_harm),
    CASE(nothing_outlives_its_display),
    CASE(releasing_egl_leaves_glx_current),
    CASE(a_second_thread_may_bind_the_window),
    CASE(drawing_to_a_destroyed_window),
    {0},
};

int main(int argc, char **argv) {
  CHECK(XInitThreads() && (display = XOpenDisplay(NULL)));
  return run_case(cases, argv[1]);
}
