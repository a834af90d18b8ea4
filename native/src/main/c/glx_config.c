/* GLX's view of the configurations, and the visuals that stand for them. The nth of a screen's
   usable visuals stands for the nth configuration, and the shorter list repeats. */
#include <stdlib.h>

#include "glx.h"

enum { MAX_SCREENS = 16, ACCUM_BITS = 16, ANY = (int)GLX_DONT_CARE };

static FbConfig fb_configs[MAX_SCREENS][CONFIGS];

__attribute__((constructor)) static void number_fb_configs(void) {
  for (int screen = 0; screen < MAX_SCREENS; screen++) {
    for (int i = 0; i < CONFIGS; i++) fb_configs[screen][i] = (FbConfig){&configs[i], screen};
  }
}

/* The attributes, with the rule and the default by which glXChooseFBConfig selects
 * (GLX 1.4, 3.3.3). */
static const struct Attribute {
  int name;
  Match rule;
  int wanted;
} attributes[] = {
    {GLX_FBCONFIG_ID, EXACTLY, ANY},
    {GLX_DOUBLEBUFFER, EXACTLY, ANY},
    {GLX_BUFFER_SIZE, AT_LEAST, 0},
    {GLX_LEVEL, EXACTLY, 0},
    {GLX_STEREO, EXACTLY, False},
    {GLX_AUX_BUFFERS, AT_LEAST, 0},
    {GLX_RED_SIZE, AT_LEAST, 0},
    {GLX_GREEN_SIZE, AT_LEAST, 0},
    {GLX_BLUE_SIZE, AT_LEAST, 0},
    {GLX_ALPHA_SIZE, AT_LEAST, 0},
    {GLX_DEPTH_SIZE, AT_LEAST, 0},
    {GLX_STENCIL_SIZE, AT_LEAST, 0},
    {GLX_ACCUM_RED_SIZE, AT_LEAST, 0},
    {GLX_ACCUM_GREEN_SIZE, AT_LEAST, 0},
    {GLX_ACCUM_BLUE_SIZE, AT_LEAST, 0},
    {GLX_ACCUM_ALPHA_SIZE, AT_LEAST, 0},
    {GLX_SAMPLE_BUFFERS, AT_LEAST, 0},
    {GLX_SAMPLES, AT_LEAST, 0},
    {GLX_RENDER_TYPE, ALL_BITS, GLX_RGBA_BIT},
    {GLX_DRAWABLE_TYPE, ALL_BITS, GLX_WINDOW_BIT},
    {GLX_X_RENDERABLE, EXACTLY, ANY},
    {GLX_X_VISUAL_TYPE, EXACTLY, ANY},
    {GLX_CONFIG_CAVEAT, EXACTLY, ANY},
    {GLX_TRANSPARENT_TYPE, EXACTLY, GLX_NONE},
    {GLX_FRAMEBUFFER_SRGB_CAPABLE_ARB, EXACTLY, ANY},
    {GLX_TRANSPARENT_INDEX_VALUE, IGNORED, 0},
    {GLX_TRANSPARENT_RED_VALUE, IGNORED, 0},
    {GLX_TRANSPARENT_GREEN_VALUE, IGNORED, 0},
    {GLX_TRANSPARENT_BLUE_VALUE, IGNORED, 0},
    {GLX_TRANSPARENT_ALPHA_VALUE, IGNORED, 0},
    {GLX_MAX_PBUFFER_WIDTH, IGNORED, 0},
    {GLX_MAX_PBUFFER_HEIGHT, IGNORED, 0},
    {GLX_MAX_PBUFFER_PIXELS, IGNORED, 0},
    {GLX_VISUAL_ID, IGNORED, 0},
    {GLX_SCREEN, IGNORED, 0},
    {GLX_USE_GL, IGNORED, 0},
    {GLX_RGBA, IGNORED, 0},
};
enum { ATTRIBUTES = sizeof attributes / sizeof *attributes, ID_ROW = 0, DOUBLEBUFFER_ROW = 1 };

static int row_of(int name) {
  int row = ATTRIBUTES - 1;
  while (row >= 0 && attributes[row].name != name) row--;
  return row;
}

int glx_config_id(const Config *config) { return (int)(config - configs) + 1; }

const FbConfig *glx_config(GLXFBConfig handle) {
  uintptr_t offset = (uintptr_t)handle - (uintptr_t)fb_configs;
  return offset < sizeof fb_configs && offset % sizeof(FbConfig) == 0 ? (FbConfig *)handle : NULL;
}

const FbConfig *glx_config_of_visual(Display *display, int screen, VisualID visual) {
  int count, found = -1;
  XVisualInfo *visuals = x11_visuals(display, screen, &count);
  for (int i = 0; i < count; i++) {
    if (visuals[i].visualid == visual) found = i;
  }
  xlib.XFree(visuals);
  return found >= 0 && screen < MAX_SCREENS ? &fb_configs[screen][found % CONFIGS] : NULL;
}

static XVisualInfo *visual_of(Display *display, const FbConfig *fb) {
  int count;
  XVisualInfo *visuals = x11_visuals(display, fb->screen, &count);
  if (count) visuals[0] = visuals[(fb->config - configs) % count];
  return visuals;
}

static int visual_id(Display *display, const FbConfig *fb) {
  XVisualInfo *visual = visual_of(display, fb);
  int id = visual ? (int)visual->visualid : 0;
  xlib.XFree(visual);
  return id;
}

static int value_of(Display *display, const FbConfig *fb, int name) {
  const Config *config = fb->config;
  switch (name) {
    case GLX_FBCONFIG_ID: return glx_config_id(config);
    case GLX_DOUBLEBUFFER: return config->double_buffered;
    case GLX_BUFFER_SIZE: return 3 * COLOR_BITS + config->alpha;
    case GLX_RED_SIZE:
    case GLX_GREEN_SIZE:
    case GLX_BLUE_SIZE: return COLOR_BITS;
    case GLX_ALPHA_SIZE: return config->alpha;
    case GLX_DEPTH_SIZE: return config->depth;
    case GLX_STENCIL_SIZE: return config->stencil;
    case GLX_ACCUM_RED_SIZE:
    case GLX_ACCUM_GREEN_SIZE:
    case GLX_ACCUM_BLUE_SIZE:
    case GLX_ACCUM_ALPHA_SIZE: return ACCUM_BITS;
    case GLX_SAMPLE_BUFFERS: return config->samples > 0;
    case GLX_SAMPLES: return config->samples;
    case GLX_RENDER_TYPE: return GLX_RGBA_BIT;
    case GLX_DRAWABLE_TYPE: return GLX_WINDOW_BIT | GLX_PIXMAP_BIT | GLX_PBUFFER_BIT;
    case GLX_X_RENDERABLE:
    case GLX_USE_GL:
    case GLX_RGBA: return True;
    case GLX_X_VISUAL_TYPE: return GLX_TRUE_COLOR;
    case GLX_CONFIG_CAVEAT:
    case GLX_TRANSPARENT_TYPE: return GLX_NONE;
    case GLX_MAX_PBUFFER_WIDTH:
    case GLX_MAX_PBUFFER_HEIGHT: return MAX_SURFACE_SIZE;
    case GLX_MAX_PBUFFER_PIXELS: return MAX_SURFACE_SIZE * MAX_SURFACE_SIZE;
    case GLX_VISUAL_ID: return visual_id(display, fb);
    case GLX_SCREEN: return fb->screen;
    default: return 0;
  }
}

static int get_attribute(Display *display, const FbConfig *fb, int name, int *value) {
  if (row_of(name) < 0) return GLX_BAD_ATTRIBUTE;
  *value = value_of(display, fb, name);
  return Success;
}

static int get_fb_config_attrib(Display *display, GLXFBConfig handle, int name, int *value) {
  const FbConfig *fb = glx_config(handle);
  return fb ? get_attribute(display, fb, name, value) : GLX_BAD_VISUAL;
}

static int get_config(Display *display, XVisualInfo *visual, int name, int *value) {
  const FbConfig *fb = glx_config_of_visual(display, visual->screen, visual->visualid);
  if (fb) return get_attribute(display, fb, name, value);
  *value = False;
  return name == GLX_USE_GL ? Success : GLX_BAD_VISUAL;
}

static XVisualInfo *get_visual_from_fb_config(Display *display, GLXFBConfig handle) {
  const FbConfig *fb = glx_config(handle);
  return fb ? visual_of(display, fb) : NULL;
}

static bool satisfies(Display *display, const FbConfig *fb, const int *wanted) {
  if (wanted[ID_ROW] != ANY) return wanted[ID_ROW] == glx_config_id(fb->config);
  for (int row = 0; row < ATTRIBUTES; row++) {
    const struct Attribute *attribute = &attributes[row];
    if (!config_matches(attribute->rule, value_of(display, fb, attribute->name), wanted[row]))
      return false;
  }
  return true;
}

/* Lists the configurations that satisfy a request, or all if there is none. Release with XFree. */
static GLXFBConfig *list(Display *display, int screen, const int *wanted, int *count) {
  *count = 0;
  GLXFBConfig *found = screen >= 0 && screen < MAX_SCREENS ? calloc(CONFIGS, sizeof *found) : NULL;
  const Config *ranked[CONFIGS];
  configs_by_rank(ranked);
  for (int i = 0; found && i < CONFIGS; i++) {
    FbConfig *fb = &fb_configs[screen][ranked[i] - configs];
    if (!wanted || satisfies(display, fb, wanted)) found[(*count)++] = (GLXFBConfig)fb;
  }
  if (*count) return found;
  free(found);
  return NULL;
}

static GLXFBConfig *get_fb_configs(Display *display, int screen, int *count) {
  return list(display, screen, NULL, count);
}

static void want_defaults(int *wanted) {
  for (int row = 0; row < ATTRIBUTES; row++) wanted[row] = attributes[row].wanted;
}

/* An attribute of an extension that the driver lacks can be met only by not asking for anything. */
static bool want(int *wanted, int name, int value) {
  int row = row_of(name);
  if (row >= 0) wanted[row] = value;
  return row >= 0 || value == 0 || value == ANY;
}

static GLXFBConfig *choose_fb_config(Display *display, int screen, const int *request, int *count) {
  int wanted[ATTRIBUTES];
  want_defaults(wanted);
  *count = 0;
  for (const int *pair = request; pair && pair[0] != None; pair += 2) {
    if (!want(wanted, pair[0], pair[1])) return NULL;
  }
  return list(display, screen, wanted, count);
}

/* In this older form of request the booleans have no value, and are false unless they are named. */
static XVisualInfo *choose_visual(Display *display, int screen, const int *request) {
  int wanted[ATTRIBUTES];
  want_defaults(wanted);
  wanted[DOUBLEBUFFER_ROW] = False;
  bool rgba = false;
  for (const int *item = request; item && *item != None; item++) {
    int name = *item;
    bool flag =
        name == GLX_USE_GL || name == GLX_RGBA || name == GLX_DOUBLEBUFFER || name == GLX_STEREO;
    rgba |= name == GLX_RGBA;
    if (!want(wanted, name, flag ? True : *++item)) return NULL;
  }
  int count;
  GLXFBConfig *found = rgba ? list(display, screen, wanted, &count) : NULL;
  XVisualInfo *visual = found ? get_visual_from_fb_config(display, found[0]) : NULL;
  free(found);
  return visual;
}

const NamedFunction glx_config_functions[] = {
    NAMED(glXChooseVisual, choose_visual),
    NAMED(glXGetConfig, get_config),
    NAMED(glXChooseFBConfig, choose_fb_config),
    NAMED(glXGetFBConfigs, get_fb_configs),
    NAMED(glXGetFBConfigAttrib, get_fb_config_attrib),
    NAMED(glXGetVisualFromFBConfig, get_visual_from_fb_config),
    {0},
};
