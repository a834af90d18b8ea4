/* The EGL vendor's entry point, its displays and its errors. */
#include "egl.h"

#include <stdlib.h>

#include "lock.h"

static _Thread_local EGLint last_error = EGL_SUCCESS;
static EglDisplay *displays;

EGLBoolean egl_outcome(EGLint error) {
  last_error = error;
  return error == EGL_SUCCESS;
}

void *egl_failure(EGLint error) {
  last_error = error;
  return NULL;
}

static EGLint get_error(void) {
  EGLint error = last_error;
  last_error = EGL_SUCCESS;
  return error;
}

EglDisplay *egl_display(EGLDisplay handle) {
  EglDisplay *display = handle;
  return egl_outcome(display->initialized ? EGL_SUCCESS : EGL_NOT_INITIALIZED) ? display : NULL;
}

static bool has_x_server(void) {
  const char *name = getenv("DISPLAY");
  return name && *name;
}

static EGLDisplay get_platform_display(EGLenum platform, void *native,
                                       const EGLAttrib *attributes) {
  HOLD_LOCK;
  bool x11 = platform == EGL_PLATFORM_X11_KHR || (platform == EGL_NONE && has_x_server());
  bool surfaceless = platform == EGL_PLATFORM_SURFACELESS_MESA || platform == EGL_NONE;
  if (!x11 && (!surfaceless || native)) return egl_failure(EGL_BAD_PARAMETER);

  int screen = -1;
  for (const EGLAttrib *pair = attributes; pair && pair[0] != EGL_NONE; pair += 2) {
    if (!x11 || pair[0] != EGL_PLATFORM_X11_SCREEN_KHR) return egl_failure(EGL_BAD_ATTRIBUTE);
    screen = (int)pair[1];
  }
  egl_outcome(EGL_SUCCESS);
  for (EglDisplay *known = displays; known; known = known->next) {
    if (known->x11 == x11 && known->requested == native && known->screen == screen) return known;
  }
  EglDisplay *display = malloc(sizeof *display);
  if (!display) return egl_failure(EGL_BAD_ALLOC);
  *display = (EglDisplay){.next = displays, .x11 = x11, .requested = native, .screen = screen};
  return displays = display;
}

static EGLBoolean initialize(EglDisplay *display, EGLint *major, EGLint *minor) {
  HOLD_LOCK;
  if (display->x11 && !display->connection) {
    if (x11_load()) display->connection = display->requested ?: xlib.XOpenDisplay(NULL);
    if (!display->connection) return egl_outcome(EGL_NOT_INITIALIZED);
  }
  display->initialized = true;
  if (major) *major = 1;
  if (minor) *minor = 4;
  return egl_outcome(EGL_SUCCESS);
}

static EGLBoolean terminate(EglDisplay *display) {
  HOLD_LOCK;
  context_destroy_all(display);
  surface_destroy_all(display);
  display->initialized = false;
  return egl_outcome(EGL_SUCCESS);
}

static const char *query_string(EGLDisplay display, EGLint name) {
  if (display == EGL_NO_DISPLAY) {
    return name == EGL_EXTENSIONS ? "EGL_EXT_client_extensions EGL_EXT_platform_base"
                                  : egl_failure(EGL_BAD_DISPLAY);
  }
  if (!egl_display(display)) return NULL;
  switch (name) {
    case EGL_VENDOR: return "Tepui";
    case EGL_VERSION: return "1.4 Tepui";
    case EGL_CLIENT_APIS: return "OpenGL OpenGL_ES";
    case EGL_EXTENSIONS:
      return "EGL_KHR_create_context EGL_KHR_get_all_proc_addresses EGL_KHR_no_config_context "
             "EGL_KHR_surfaceless_context";
    default: return egl_failure(EGL_BAD_PARAMETER);
  }
}

static EGLBoolean supports_api(EGLenum api) {
  return api == EGL_OPENGL_API || api == EGL_OPENGL_ES_API;
}

static const char *vendor_string(int name) {
  return name == __EGL_VENDOR_STRING_PLATFORM_EXTENSIONS
             ? "EGL_MESA_platform_surfaceless EGL_EXT_platform_x11 EGL_KHR_platform_x11"
             : NULL;
}

static const NamedFunction display_functions[] = {
    NAMED(eglGetError, get_error),
    NAMED(eglInitialize, initialize),
    NAMED(eglTerminate, terminate),
    NAMED(eglQueryString, query_string),
    {0},
};

static void *get_proc_address(const char *name) {
  if (name[0] != 'e') return procs_gl(name);
  return procs_search(display_functions, name)        ?:
         procs_search(egl_config_functions, name)     ?:
         procs_search(egl_context_functions, name)    ?:
         procs_search(egl_surface_functions, name);
}

/* libglvnd itself dispatches every EGL function that the driver has. */
static void *get_dispatch_address(const char *name) { return NULL; }
static void set_dispatch_index(const char *name, int index) {}

const __EGLapiExports *egl_glvnd;

__attribute__((visibility("default"))) EGLBoolean __egl_Main(uint32_t version,
                                                             const __EGLapiExports *exports,
                                                             __EGLvendorInfo *vendor,
                                                             __EGLapiImports *imports) {
  if (EGL_VENDOR_ABI_GET_MAJOR_VERSION(version) != EGL_VENDOR_ABI_MAJOR_VERSION) return EGL_FALSE;
  egl_glvnd = exports;
  imports->getPlatformDisplay = get_platform_display;
  imports->getSupportsAPI = supports_api;
  imports->getVendorString = vendor_string;
  imports->getProcAddress = get_proc_address;
  imports->getDispatchAddress = get_dispatch_address;
  imports->setDispatchIndex = set_dispatch_index;
  return EGL_TRUE;
}
