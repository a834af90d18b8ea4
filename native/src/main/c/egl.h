/* What the EGL files share. */
#pragma once

#include <EGL/egl.h>
#include <EGL/eglext.h>
#include <glvnd/libeglabi.h>

#include "context.h"
#include "procs.h"

typedef struct EglDisplay {
  struct EglDisplay *next;
  bool x11;
  Display *requested;  /* the X display that the program gave, if any */
  Display *connection; /* that or the default one; NULL on the surfaceless platform */
  int screen;
  bool initialized;
} EglDisplay;

/* The services of libglvnd. */
extern const __EGLapiExports *egl_glvnd;

/* Records the outcome for eglGetError, and returns whether it is EGL_SUCCESS. */
EGLBoolean egl_outcome(EGLint error);

/* Records the error and returns NULL, which is also EGL_NO_CONTEXT and EGL_NO_SURFACE. */
void *egl_failure(EGLint error);

/* Each of these turns a handle into its object, or records the error and returns NULL. libglvnd has
   already refused the displays that are not ours. */
EglDisplay *egl_display(EGLDisplay handle);
const Config *egl_config(EGLDisplay display, EGLConfig handle);
Surface *egl_surface(EGLDisplay display, EGLSurface handle);

EGLint egl_config_id(const Config *config);

extern const NamedFunction egl_config_functions[], egl_context_functions[], egl_surface_functions[];
