/* GLX contexts. */
#include "glx.h"
#include "lock.h"
#include "log.h"

/* A GLX context may be used with any connection, so all have this one owner. */
static const char owner[] = "GLX";

static GLXContext create(const FbConfig *fb, ContextRequest request, GLXContext share_handle) {
  HOLD_LOCK;
  Context *share = context_find(owner, share_handle);
  if (!fb || (share_handle && !share)) return NULL;
  Context *context = context_create(owner, fb->config, request, share);
  if (context) context->screen = fb->screen;
  return (GLXContext)context;
}

static const ContextRequest any_version = {.major = 1};

static GLXContext create_context(Display *display, XVisualInfo *visual, GLXContext share,
                                 Bool direct) {
  return create(glx_config_of_visual(display, visual->screen, visual->visualid), any_version,
                share);
}

static GLXContext create_new_context(Display *display, GLXFBConfig config, int render_type,
                                     GLXContext share, Bool direct) {
  return render_type == GLX_RGBA_TYPE ? create(glx_config(config), any_version, share) : NULL;
}

static GLXContext create_context_attribs(Display *display, GLXFBConfig config, GLXContext share,
                                         Bool direct, const int *attributes) {
  ContextRequest request = any_version;
  for (const int *pair = attributes; pair && pair[0] != None; pair += 2) {
    switch (pair[0]) {
      case GLX_CONTEXT_MAJOR_VERSION_ARB: request.major = pair[1]; break;
      case GLX_CONTEXT_MINOR_VERSION_ARB: request.minor = pair[1]; break;
      case GLX_CONTEXT_PROFILE_MASK_ARB:
        request.es = pair[1] == GLX_CONTEXT_ES_PROFILE_BIT_EXT;
        break;
      case GLX_CONTEXT_FLAGS_ARB:
        if (pair[1] & GLX_CONTEXT_ROBUST_ACCESS_BIT_ARB) return NULL;
        request.debug = pair[1] & GLX_CONTEXT_DEBUG_BIT_ARB;
        request.forward_compatible = pair[1] & GLX_CONTEXT_FORWARD_COMPATIBLE_BIT_ARB;
        break;
      case GLX_RENDER_TYPE:
        if (pair[1] != GLX_RGBA_TYPE) return NULL;
        break;
      default: return NULL;
    }
  }
  return create(glx_config(config), request, share);
}

static void destroy_context(Display *display, GLXContext handle) {
  HOLD_LOCK;
  Context *context = context_find(owner, handle);
  if (context) context_destroy(context);
}

static Bool make_context_current(Display *display, GLXDrawable draw, GLXDrawable read,
                                 GLXContext handle) {
  HOLD_LOCK;
  if (!handle) return context_make_current(NULL, NULL, NULL);
  Context *context = context_find(owner, handle);
  if (!context || context_is_elsewhere(context)) return False;
  if (!draw && !read) return context_make_current(context, NULL, NULL);
  /* Finding the second may destroy the first, if its window is gone. */
  Surface *draw_surface = surface_retain(glx_surface(display, draw, context->config));
  Surface *read_surface = draw_surface ? glx_surface(display, read, context->config) : NULL;
  bool bound = read_surface && context_make_current(context, draw_surface, read_surface);
  surface_release(draw_surface);
  return bound;
}

static Bool make_current(Display *display, GLXDrawable drawable, GLXContext handle) {
  return make_context_current(display, drawable, drawable, handle);
}

static int query_context(Display *display, GLXContext handle, int name, int *value) {
  HOLD_LOCK;
  Context *context = context_find(owner, handle);
  if (!context) return GLX_BAD_CONTEXT;
  switch (name) {
    case GLX_FBCONFIG_ID: *value = glx_config_id(context->config); return Success;
    case GLX_RENDER_TYPE: *value = GLX_RGBA_TYPE; return Success;
    case GLX_SCREEN: *value = context->screen; return Success;
    default: return GLX_BAD_ATTRIBUTE;
  }
}

static Bool is_direct(Display *display, GLXContext handle) { return True; }

static void copy_context(Display *display, GLXContext from, GLXContext to, unsigned long mask) {
  complain("glXCopyContext is not supported, and copied nothing");
}

static void wait_gl(void) {
  if (context_current()) procs_finish();
}

static void wait_x(void) {
  Context *context = context_current();
  if (context) context_follow_window(context->draw);
}

const NamedFunction glx_context_functions[] = {
    NAMED(glXCreateContext, create_context),
    NAMED(glXCreateNewContext, create_new_context),
    NAMED(glXCreateContextAttribsARB, create_context_attribs),
    NAMED(glXDestroyContext, destroy_context),
    NAMED(glXMakeCurrent, make_current),
    NAMED(glXMakeContextCurrent, make_context_current),
    NAMED(glXQueryContext, query_context),
    NAMED(glXIsDirect, is_direct),
    NAMED(glXCopyContext, copy_context),
    NAMED(glXWaitGL, wait_gl),
    NAMED(glXWaitX, wait_x),
    NAMED(glXUseXFont, glx_use_x_font),
    {0},
};
