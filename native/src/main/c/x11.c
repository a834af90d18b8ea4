#include "x11.h"

#include <dlfcn.h>
#include <pthread.h>

#include "log.h"

struct Xlib xlib;

static void load(void) {
#define RESOLVE(function) xlib.function = dlsym(library, #function);
  void *library = dlopen("libX11.so.6", RTLD_LAZY);
  if (!library) {
    complain("X11 windows need libX11 (%s)", dlerror());
    return;
  }
  XLIB_FUNCTIONS(RESOLVE)
  library = dlopen("libXext.so.6", RTLD_LAZY);
  if (library) {
    XEXT_FUNCTIONS(RESOLVE)
  }
}

bool x11_load(void) {
  static pthread_once_t once = PTHREAD_ONCE_INIT;
  pthread_once(&once, load);
  return xlib.XOpenDisplay;
}

/* Xlib has one error handler for the whole process, so errors of other requests are passed on. */
static struct {
  pthread_mutex_t lock;
  XErrorHandler programs_handler;
  Display *display;
  unsigned long first_request;
  bool failed;
} trap = {.lock = PTHREAD_MUTEX_INITIALIZER};

static int note_error(Display *display, XErrorEvent *error) {
  if (display != trap.display || error->serial < trap.first_request) {
    return trap.programs_handler(display, error);
  }
  trap.failed = true;
  return 0;
}

void x11_trap_errors(Display *display) {
  pthread_mutex_lock(&trap.lock);
  trap.display = display;
  trap.first_request = NextRequest(display);
  trap.failed = false;
  trap.programs_handler = xlib.XSetErrorHandler(note_error);
}

bool x11_untrap_errors(Display *display) {
  if (LastKnownRequestProcessed(display) + 1 != NextRequest(display)) xlib.XSync(display, False);
  xlib.XSetErrorHandler(trap.programs_handler);
  bool clean = !trap.failed;
  pthread_mutex_unlock(&trap.lock);
  return clean;
}

bool x11_ask_geometry(Display *display, Drawable drawable, int *width, int *height, int *depth) {
  Window root;
  int x, y;
  unsigned w, h, border, planes;
  if (!xlib.XGetGeometry(display, drawable, &root, &x, &y, &w, &h, &border, &planes)) return false;
  *width = (int)w;
  *height = (int)h;
  *depth = (int)planes;
  return true;
}

bool x11_geometry(Display *display, Drawable drawable, int *width, int *height, int *depth) {
  x11_trap_errors(display);
  bool found = x11_ask_geometry(display, drawable, width, height, depth);
  return x11_untrap_errors(display) && found;
}

XVisualInfo *x11_visuals(Display *display, int screen, int *count) {
  XVisualInfo wanted = {.screen = screen, .depth = 24, .class = TrueColor, .red_mask = 0xFF0000};
  long mask = VisualScreenMask | VisualDepthMask | VisualClassMask | VisualRedMaskMask;
  XVisualInfo *visuals = xlib.XGetVisualInfo(display, mask, &wanted, count);
  for (int i = 1; i < *count; i++) {
    if (visuals[i].visual == DefaultVisual(display, screen)) {
      XVisualInfo first = visuals[0];
      visuals[0] = visuals[i];
      visuals[i] = first;
    }
  }
  return visuals;
}
