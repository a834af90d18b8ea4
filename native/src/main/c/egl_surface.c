/* EGL surfaces: X11 windows and pbuffers. */
#include "egl.h"
#include "lock.h"

Surface *egl_surface(EGLDisplay display, EGLSurface handle) {
  if (!egl_display(display)) return NULL;
  return surface_find(display, handle) ?: egl_failure(EGL_BAD_SURFACE);
}

static EGLSurface create_window_surface(EglDisplay *display, EGLConfig config, Window window,
                                        const EGLint *attributes) {
  HOLD_LOCK;
  if (!egl_config(display, config)) return EGL_NO_SURFACE;
  if (!display->x11) return egl_failure(EGL_BAD_NATIVE_WINDOW);
  for (const EGLint *pair = attributes; pair && pair[0] != EGL_NONE; pair += 2) {
    /* A single render buffer is a hint, and eglQueryContext says that it was not taken. */
    if (pair[0] != EGL_RENDER_BUFFER) return egl_failure(EGL_BAD_ATTRIBUTE);
  }
  return surface_create_onscreen(display, config, display->connection, window)
             ?: egl_failure(EGL_BAD_NATIVE_WINDOW);
}

static EGLSurface create_platform_window_surface(EglDisplay *display, EGLConfig config,
                                                 const Window *window, const EGLint *attributes) {
  return create_window_surface(display, config, window ? *window : None, attributes);
}

static EGLSurface create_pbuffer_surface(EGLDisplay display, EGLConfig config,
                                         const EGLint *attributes) {
  HOLD_LOCK;
  if (!egl_config(display, config)) return EGL_NO_SURFACE;
  int width = 0, height = 0;
  bool largest = false;
  for (const EGLint *pair = attributes; pair && pair[0] != EGL_NONE; pair += 2) {
    switch (pair[0]) {
      case EGL_WIDTH: width = pair[1]; break;
      case EGL_HEIGHT: height = pair[1]; break;
      case EGL_LARGEST_PBUFFER: largest = pair[1]; break;
      case EGL_MIPMAP_TEXTURE: break;
      case EGL_TEXTURE_FORMAT:
      case EGL_TEXTURE_TARGET:
        if (pair[1] != EGL_NO_TEXTURE) return egl_failure(EGL_BAD_ATTRIBUTE);
        break;
      default: return egl_failure(EGL_BAD_ATTRIBUTE);
    }
  }
  if (width < 0 || height < 0) return egl_failure(EGL_BAD_PARAMETER);
  return surface_create_pbuffer(display, config, width, height, largest)
             ?: egl_failure(EGL_BAD_ALLOC);
}

static EGLBoolean destroy_surface(EGLDisplay display, EGLSurface handle) {
  HOLD_LOCK;
  Surface *surface = egl_surface(display, handle);
  if (surface) surface_destroy(surface);
  return surface != NULL;
}

static EGLBoolean query_surface(EGLDisplay display, EGLSurface handle, EGLint name, EGLint *value) {
  HOLD_LOCK;
  Surface *surface = egl_surface(display, handle);
  if (!surface) return EGL_FALSE;
  if (!value) return egl_outcome(EGL_BAD_PARAMETER);
  switch (name) {
    case EGL_WIDTH:
    case EGL_HEIGHT: {
      int width, height;
      surface_measure(surface, &width, &height);
      *value = name == EGL_WIDTH ? width : height;
      break;
    }
    case EGL_CONFIG_ID: *value = egl_config_id(surface->config); break;
    case EGL_RENDER_BUFFER: *value = EGL_BACK_BUFFER; break;
    case EGL_SWAP_BEHAVIOR: *value = EGL_BUFFER_DESTROYED; break;
    case EGL_MULTISAMPLE_RESOLVE: *value = EGL_MULTISAMPLE_RESOLVE_DEFAULT; break;
    case EGL_VG_ALPHA_FORMAT: *value = EGL_VG_ALPHA_FORMAT_NONPRE; break;
    case EGL_VG_COLORSPACE: *value = EGL_VG_COLORSPACE_sRGB; break;
    case EGL_TEXTURE_FORMAT:
    case EGL_TEXTURE_TARGET: *value = EGL_NO_TEXTURE; break;
    case EGL_LARGEST_PBUFFER:
    case EGL_MIPMAP_TEXTURE:
    case EGL_MIPMAP_LEVEL: *value = 0; break;
    case EGL_HORIZONTAL_RESOLUTION:
    case EGL_VERTICAL_RESOLUTION:
    case EGL_PIXEL_ASPECT_RATIO: *value = EGL_UNKNOWN; break;
    default: return egl_outcome(EGL_BAD_ATTRIBUTE);
  }
  return EGL_TRUE;
}

static EGLBoolean surface_attrib(EGLDisplay display, EGLSurface handle, EGLint name, EGLint value) {
  HOLD_LOCK;
  if (!egl_surface(display, handle)) return EGL_FALSE;
  switch (name) {
    case EGL_MIPMAP_LEVEL: return EGL_TRUE;
    case EGL_SWAP_BEHAVIOR:
      return egl_outcome(value == EGL_BUFFER_DESTROYED ? EGL_SUCCESS : EGL_BAD_MATCH);
    case EGL_MULTISAMPLE_RESOLVE:
      return egl_outcome(value == EGL_MULTISAMPLE_RESOLVE_DEFAULT ? EGL_SUCCESS : EGL_BAD_MATCH);
    default: return egl_outcome(EGL_BAD_ATTRIBUTE);
  }
}

static EGLBoolean swap_buffers(EGLDisplay display, EGLSurface handle) {
  if (!egl_display(display)) return EGL_FALSE;
  Context *context = context_current();
  if (!handle || !context || context->draw != handle) return egl_outcome(EGL_BAD_SURFACE);
  surface_swap(context->draw);
  return EGL_TRUE;
}

/* The interval is clamped to the configuration's range, which is 0 to 0. */
static EGLBoolean swap_interval(EGLDisplay display, EGLint interval) {
  if (!egl_display(display)) return EGL_FALSE;
  Context *context = context_current();
  return egl_outcome(!context ? EGL_BAD_CONTEXT : !context->draw ? EGL_BAD_SURFACE : EGL_SUCCESS);
}

/* No configuration supports pixmaps, client buffers or binding to a texture. */

static EGLSurface create_from_native_buffer(EGLDisplay display) {
  return egl_display(display) ? egl_failure(EGL_BAD_MATCH) : EGL_NO_SURFACE;
}

static EGLBoolean use_as_native_buffer(EGLDisplay display, EGLSurface handle) {
  HOLD_LOCK;
  return egl_surface(display, handle) && egl_outcome(EGL_BAD_MATCH);
}

const NamedFunction egl_surface_functions[] = {
    NAMED(eglCreateWindowSurface, create_window_surface),
    NAMED(eglCreatePlatformWindowSurfaceEXT, create_platform_window_surface),
    NAMED(eglCreatePbufferSurface, create_pbuffer_surface),
    NAMED(eglDestroySurface, destroy_surface),
    NAMED(eglQuerySurface, query_surface),
    NAMED(eglSurfaceAttrib, surface_attrib),
    NAMED(eglSwapBuffers, swap_buffers),
    NAMED(eglSwapInterval, swap_interval),
    NAMED(eglCreatePixmapSurface, create_from_native_buffer),
    NAMED(eglCreatePlatformPixmapSurfaceEXT, create_from_native_buffer),
    NAMED(eglCreatePbufferFromClientBuffer, create_from_native_buffer),
    NAMED(eglCopyBuffers, use_as_native_buffer),
    NAMED(eglBindTexImage, use_as_native_buffer),
    NAMED(eglReleaseTexImage, use_as_native_buffer),
    {0},
};
