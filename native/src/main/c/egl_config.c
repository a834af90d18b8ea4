/* EGL's view of the configurations: the double-buffered ones, as EGL leaves that to the surface. */
#include "egl.h"

/* The attributes, with the rule and the default by which eglChooseConfig selects (EGL 1.4, 3.4.1).
 */
static const struct Attribute {
  EGLint name;
  Match rule;
  EGLint wanted;
} attributes[] = {
    {EGL_CONFIG_ID, EXACTLY, EGL_DONT_CARE},
    {EGL_BUFFER_SIZE, AT_LEAST, 0},
    {EGL_RED_SIZE, AT_LEAST, 0},
    {EGL_GREEN_SIZE, AT_LEAST, 0},
    {EGL_BLUE_SIZE, AT_LEAST, 0},
    {EGL_ALPHA_SIZE, AT_LEAST, 0},
    {EGL_LUMINANCE_SIZE, AT_LEAST, 0},
    {EGL_ALPHA_MASK_SIZE, AT_LEAST, 0},
    {EGL_DEPTH_SIZE, AT_LEAST, 0},
    {EGL_STENCIL_SIZE, AT_LEAST, 0},
    {EGL_SAMPLE_BUFFERS, AT_LEAST, 0},
    {EGL_SAMPLES, AT_LEAST, 0},
    {EGL_BIND_TO_TEXTURE_RGB, EXACTLY, EGL_DONT_CARE},
    {EGL_BIND_TO_TEXTURE_RGBA, EXACTLY, EGL_DONT_CARE},
    {EGL_COLOR_BUFFER_TYPE, EXACTLY, EGL_RGB_BUFFER},
    {EGL_CONFIG_CAVEAT, EXACTLY, EGL_DONT_CARE},
    {EGL_CONFORMANT, ALL_BITS, 0},
    {EGL_LEVEL, EXACTLY, 0},
    {EGL_MAX_SWAP_INTERVAL, EXACTLY, EGL_DONT_CARE},
    {EGL_MIN_SWAP_INTERVAL, EXACTLY, EGL_DONT_CARE},
    {EGL_NATIVE_RENDERABLE, EXACTLY, EGL_DONT_CARE},
    {EGL_NATIVE_VISUAL_TYPE, EXACTLY, EGL_DONT_CARE},
    /* The specification's default is ES 1, which would leave nothing to choose. */
    {EGL_RENDERABLE_TYPE, ALL_BITS, 0},
    {EGL_SURFACE_TYPE, ALL_BITS, EGL_WINDOW_BIT},
    {EGL_TRANSPARENT_TYPE, EXACTLY, EGL_NONE},
    {EGL_TRANSPARENT_RED_VALUE, IGNORED, 0},
    {EGL_TRANSPARENT_GREEN_VALUE, IGNORED, 0},
    {EGL_TRANSPARENT_BLUE_VALUE, IGNORED, 0},
    {EGL_MAX_PBUFFER_WIDTH, IGNORED, 0},
    {EGL_MAX_PBUFFER_HEIGHT, IGNORED, 0},
    {EGL_MAX_PBUFFER_PIXELS, IGNORED, 0},
    {EGL_NATIVE_VISUAL_ID, IGNORED, 0},
};
enum { ATTRIBUTES = sizeof attributes / sizeof *attributes, ID_ROW = 0 };

static int row_of(EGLint name) {
  for (int row = 0; row < ATTRIBUTES; row++) {
    if (attributes[row].name == name) return row;
  }
  return -1;
}

EGLint egl_config_id(const Config *config) { return config ? (EGLint)(config - configs) + 1 : 0; }

static EGLint visual_id(const EglDisplay *display) {
  Display *connection = display->connection;
  if (!connection) return 0;
  int count;
  int screen = display->screen < 0 ? DefaultScreen(connection) : display->screen;
  XVisualInfo *visuals = x11_visuals(connection, screen, &count);
  EGLint id = count ? (EGLint)visuals->visualid : 0;
  xlib.XFree(visuals);
  return id;
}

static EGLint value_of(const EglDisplay *display, const Config *config, EGLint name) {
  switch (name) {
    case EGL_CONFIG_ID: return egl_config_id(config);
    case EGL_BUFFER_SIZE: return 3 * COLOR_BITS + config->alpha;
    case EGL_RED_SIZE:
    case EGL_GREEN_SIZE:
    case EGL_BLUE_SIZE: return COLOR_BITS;
    case EGL_ALPHA_SIZE: return config->alpha;
    case EGL_DEPTH_SIZE: return config->depth;
    case EGL_STENCIL_SIZE: return config->stencil;
    case EGL_SAMPLE_BUFFERS: return config->samples > 0;
    case EGL_SAMPLES: return config->samples;
    case EGL_COLOR_BUFFER_TYPE: return EGL_RGB_BUFFER;
    case EGL_CONFIG_CAVEAT:
    case EGL_TRANSPARENT_TYPE: return EGL_NONE;
    case EGL_CONFORMANT:
    case EGL_RENDERABLE_TYPE: return EGL_OPENGL_BIT | EGL_OPENGL_ES2_BIT;
    case EGL_SURFACE_TYPE: return EGL_PBUFFER_BIT | (display->x11 ? EGL_WINDOW_BIT : 0);
    case EGL_NATIVE_RENDERABLE: return display->x11;
    case EGL_NATIVE_VISUAL_ID: return visual_id(display);
    case EGL_NATIVE_VISUAL_TYPE: return display->x11 ? TrueColor : EGL_NONE;
    case EGL_MAX_PBUFFER_WIDTH:
    case EGL_MAX_PBUFFER_HEIGHT: return MAX_SURFACE_SIZE;
    case EGL_MAX_PBUFFER_PIXELS: return MAX_SURFACE_SIZE * MAX_SURFACE_SIZE;
    default: return 0;
  }
}

const Config *egl_config(EGLDisplay display, EGLConfig handle) {
  if (!egl_display(display)) return NULL;
  for (int i = 0; i < DOUBLE_BUFFERED_CONFIGS; i++) {
    if (handle == &configs[i]) return handle;
  }
  return egl_failure(EGL_BAD_CONFIG);
}

static EGLBoolean get_config_attrib(EglDisplay *display, EGLConfig handle, EGLint name,
                                    EGLint *value) {
  const Config *config = egl_config(display, handle);
  if (!config) return EGL_FALSE;
  if (row_of(name) < 0) return egl_outcome(EGL_BAD_ATTRIBUTE);
  if (!value) return egl_outcome(EGL_BAD_PARAMETER);
  *value = value_of(display, config, name);
  return EGL_TRUE;
}

static bool satisfies(const EglDisplay *display, const Config *config, const EGLint *wanted) {
  if (wanted[ID_ROW] != EGL_DONT_CARE) return wanted[ID_ROW] == egl_config_id(config);
  for (int row = 0; row < ATTRIBUTES; row++) {
    EGLint actual = value_of(display, config, attributes[row].name);
    if (!config_matches(attributes[row].rule, actual, wanted[row])) return false;
  }
  return true;
}

/* Lists the configurations that satisfy a request, or all if there is none. */
static EGLBoolean list(const EglDisplay *display, const EGLint *wanted, EGLConfig *found,
                       EGLint capacity, EGLint *count) {
  if (!count) return egl_outcome(EGL_BAD_PARAMETER);
  const Config *ranked[CONFIGS];
  configs_by_rank(ranked);
  *count = 0;
  for (int i = 0; i < CONFIGS && (!found || *count < capacity); i++) {
    if (!ranked[i]->double_buffered || (wanted && !satisfies(display, ranked[i], wanted))) continue;
    if (found) found[*count] = (EGLConfig)ranked[i];
    ++*count;
  }
  return EGL_TRUE;
}

static EGLBoolean get_configs(EglDisplay *display, EGLConfig *found, EGLint capacity,
                              EGLint *count) {
  return egl_display(display) && list(display, NULL, found, capacity, count);
}

static EGLBoolean choose_config(EglDisplay *display, const EGLint *request, EGLConfig *found,
                                EGLint capacity, EGLint *count) {
  if (!egl_display(display)) return EGL_FALSE;
  EGLint wanted[ATTRIBUTES];
  for (int row = 0; row < ATTRIBUTES; row++) wanted[row] = attributes[row].wanted;
  for (const EGLint *pair = request; pair && pair[0] != EGL_NONE; pair += 2) {
    if (pair[0] == EGL_MATCH_NATIVE_PIXMAP && pair[1] == EGL_NONE) continue;
    int row = row_of(pair[0]);
    if (row < 0) return egl_outcome(EGL_BAD_ATTRIBUTE);
    wanted[row] = pair[1];
  }
  return list(display, wanted, found, capacity, count);
}

const NamedFunction egl_config_functions[] = {
    NAMED(eglGetConfigs, get_configs),
    NAMED(eglChooseConfig, choose_config),
    NAMED(eglGetConfigAttrib, get_config_attrib),
    {0},
};
