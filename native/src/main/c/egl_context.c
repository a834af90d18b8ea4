/* EGL contexts. */
#include "egl.h"
#include "lock.h"

static Context *egl_context(EGLDisplay display, EGLContext handle) {
  if (!egl_display(display)) return NULL;
  return context_find(display, handle) ?: egl_failure(EGL_BAD_CONTEXT);
}

static EGLint parse_request(const EGLint *attributes, ContextRequest *request) {
  *request = (ContextRequest){.es = egl_glvnd->getCurrentApi() == EGL_OPENGL_ES_API, .major = 1};
  for (const EGLint *pair = attributes; pair && pair[0] != EGL_NONE; pair += 2) {
    switch (pair[0]) {
      case EGL_CONTEXT_MAJOR_VERSION_KHR: request->major = pair[1]; break;
      case EGL_CONTEXT_MINOR_VERSION_KHR: request->minor = pair[1]; break;
      case EGL_CONTEXT_OPENGL_DEBUG: request->debug = pair[1]; break;
      case EGL_CONTEXT_OPENGL_PROFILE_MASK_KHR: break; /* Profiles begin with OpenGL 3.2. */
      case EGL_CONTEXT_FLAGS_KHR:
        if (pair[1] & EGL_CONTEXT_OPENGL_ROBUST_ACCESS_BIT_KHR) return EGL_BAD_MATCH;
        request->debug = pair[1] & EGL_CONTEXT_OPENGL_DEBUG_BIT_KHR;
        request->forward_compatible = pair[1] & EGL_CONTEXT_OPENGL_FORWARD_COMPATIBLE_BIT_KHR;
        break;
      case EGL_CONTEXT_OPENGL_RESET_NOTIFICATION_STRATEGY_KHR:
        if (pair[1] != EGL_NO_RESET_NOTIFICATION_KHR) return EGL_BAD_MATCH;
        break;
      default: return EGL_BAD_ATTRIBUTE;
    }
  }
  return EGL_SUCCESS;
}

static EGLContext create_context(EGLDisplay display, EGLConfig config, EGLContext share,
                                 const EGLint *attributes) {
  HOLD_LOCK;
  ContextRequest request;
  if (!egl_display(display) || (config && !egl_config(display, config)) ||
      (share && !egl_context(display, share)) ||
      !egl_outcome(parse_request(attributes, &request))) {
    return EGL_NO_CONTEXT;
  }
  return context_create(display, config, request, share) ?: egl_failure(EGL_BAD_MATCH);
}

static EGLBoolean destroy_context(EGLDisplay display, EGLContext handle) {
  HOLD_LOCK;
  Context *context = egl_context(display, handle);
  if (context) context_destroy(context);
  return context != NULL;
}

/* libglvnd calls this on a thread that has a GLX context too, and goes on dispatching to that. */
static EGLBoolean release_thread(void) {
  HOLD_LOCK;
  if (egl_glvnd->getCurrentContext()) context_make_current(NULL, NULL, NULL);
  return egl_outcome(EGL_SUCCESS);
}

static EGLBoolean make_current(EGLDisplay display, EGLSurface draw, EGLSurface read,
                               EGLContext handle) {
  HOLD_LOCK;
  if (!handle) return draw || read ? egl_outcome(EGL_BAD_MATCH) : release_thread();
  Context *context = egl_context(display, handle);
  if (!context) return EGL_FALSE;
  if (!draw != !read) return egl_outcome(EGL_BAD_MATCH);
  if (draw && !(egl_surface(display, draw) && egl_surface(display, read))) return EGL_FALSE;
  if (context_is_elsewhere(context)) return egl_outcome(EGL_BAD_ACCESS);
  if (draw && (context_elsewhere_uses(draw) || context_elsewhere_uses(read))) {
    return egl_outcome(EGL_BAD_ACCESS);
  }
  return egl_outcome(context_make_current(context, draw, read) ? EGL_SUCCESS : EGL_BAD_ALLOC);
}

static EGLBoolean query_context(EGLDisplay display, EGLContext handle, EGLint name, EGLint *value) {
  HOLD_LOCK;
  Context *context = egl_context(display, handle);
  if (!context) return EGL_FALSE;
  if (!value) return egl_outcome(EGL_BAD_PARAMETER);
  switch (name) {
    case EGL_CONFIG_ID: *value = egl_config_id(context->config); break;
    case EGL_CONTEXT_CLIENT_VERSION: *value = context->request.major; break;
    case EGL_RENDER_BUFFER: *value = context->draw ? EGL_BACK_BUFFER : EGL_NONE; break;
    case EGL_CONTEXT_CLIENT_TYPE:
      *value = context->request.es ? EGL_OPENGL_ES_API : EGL_OPENGL_API;
      break;
    default: return egl_outcome(EGL_BAD_ATTRIBUTE);
  }
  return EGL_TRUE;
}

static EGLBoolean wait_client(void) {
  if (context_current()) procs_finish();
  return egl_outcome(EGL_SUCCESS);
}

/* Frames travel on the program's own X connection, so they are already in order with its requests.
 */
static EGLBoolean wait_native(EGLint engine) {
  return egl_outcome(engine == EGL_CORE_NATIVE_ENGINE ? EGL_SUCCESS : EGL_BAD_PARAMETER);
}

const NamedFunction egl_context_functions[] = {
    NAMED(eglCreateContext, create_context),
    NAMED(eglDestroyContext, destroy_context),
    NAMED(eglMakeCurrent, make_current),
    NAMED(eglQueryContext, query_context),
    NAMED(eglReleaseThread, release_thread),
    NAMED(eglWaitClient, wait_client),
    NAMED(eglWaitGL, wait_client),
    NAMED(eglWaitNative, wait_native),
    {0},
};
