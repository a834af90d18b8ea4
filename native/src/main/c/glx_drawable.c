/* GLX drawables: windows, pixmaps and pbuffers. */
#include "glx.h"
#include "lock.h"

static Surface *find(Display *display, GLXDrawable drawable) {
  Surface *surface = surfaces;
  while (surface && (surface->owner != display || surface->id != drawable)) surface = surface->next;
  return surface;
}

/* Nothing tells the driver that a plain window is destroyed, so it looks before it adopts another.
 */
static void forget_dead_windows(Display *display) {
  for (Surface *surface = surfaces, *next; surface; surface = next) {
    next = surface->next;
    int width, height;
    if (surface->owner == display && surface->id == surface->target &&
        !surface_measure(surface, &width, &height)) {
      surface_destroy(surface);
    }
  }
}

Surface *glx_surface(Display *display, GLXDrawable drawable, const Config *config) {
  Surface *surface = find(display, drawable);
  if (surface) return surface;
  forget_dead_windows(display);
  surface = surface_create_onscreen(display, config, display, drawable);
  if (surface) surface->id = drawable;
  return surface;
}

/* Gives the surface an X identifier that nothing else has. */
static GLXDrawable name(Display *display, Surface *surface) {
  if (!surface) return None;
  LockDisplay(display);
  surface->id = XAllocID(display);
  UnlockDisplay(display);
  xlib.XNoOp(display); /* Xlib fetches its next identifier as a request ends. */
  return surface->id;
}

static GLXWindow create_window(Display *display, GLXFBConfig handle, Window window,
                               const int *attributes) {
  HOLD_LOCK;
  const FbConfig *fb = glx_config(handle);
  return fb ? name(display, surface_create_onscreen(display, fb->config, display, window)) : None;
}

/* A pixmap has no back buffer to show. */
static GLXPixmap create_pixmap(Display *display, GLXFBConfig handle, Pixmap pixmap,
                               const int *attributes) {
  HOLD_LOCK;
  const FbConfig *fb = glx_config(handle);
  if (!fb) return None;
  const Config *single = fb->config + (fb->config->double_buffered ? DOUBLE_BUFFERED_CONFIGS : 0);
  return name(display, surface_create_onscreen(display, single, display, pixmap));
}

static GLXPixmap create_glx_pixmap(Display *display, XVisualInfo *visual, Pixmap pixmap) {
  const FbConfig *fb = glx_config_of_visual(display, visual->screen, visual->visualid);
  return create_pixmap(display, (GLXFBConfig)fb, pixmap, NULL);
}

static GLXPbuffer create_pbuffer(Display *display, GLXFBConfig handle, const int *attributes) {
  HOLD_LOCK;
  const FbConfig *fb = glx_config(handle);
  int width = 0, height = 0;
  bool largest = false;
  for (const int *pair = attributes; pair && pair[0] != None; pair += 2) {
    if (pair[0] == GLX_PBUFFER_WIDTH) width = pair[1];
    if (pair[0] == GLX_PBUFFER_HEIGHT) height = pair[1];
    if (pair[0] == GLX_LARGEST_PBUFFER) largest = pair[1];
  }
  if (!fb || width < 0 || height < 0) return None;
  surface_watch_display(display);
  return name(display, surface_create_pbuffer(display, fb->config, width, height, largest));
}

static void destroy_drawable(Display *display, GLXDrawable drawable) {
  HOLD_LOCK;
  Surface *surface = find(display, drawable);
  if (surface) surface_destroy(surface);
}

static void query_drawable(Display *display, GLXDrawable drawable, int name, unsigned *value) {
  HOLD_LOCK;
  Surface *surface = find(display, drawable);
  int width = 0, height = 0, depth;
  if (surface) {
    surface_measure(surface, &width, &height);
  } else {
    x11_geometry(display, drawable, &width, &height, &depth);
  }
  switch (name) {
    case GLX_WIDTH: *value = (unsigned)width; break;
    case GLX_HEIGHT: *value = (unsigned)height; break;
    case GLX_FBCONFIG_ID: *value = surface ? (unsigned)glx_config_id(surface->config) : 0; break;
    case GLX_PRESERVED_CONTENTS: *value = True; break;
    default: *value = 0;
  }
}

static Surface *retain(Display *display, GLXDrawable drawable) {
  HOLD_LOCK;
  return surface_retain(find(display, drawable));
}

/* Finishing a frame takes long, so other threads may have the lock meanwhile. */
static void swap_buffers(Display *display, GLXDrawable drawable) {
  Surface *surface = retain(display, drawable);
  if (surface) surface_swap(surface);
  HOLD_LOCK;
  surface_release(surface);
}

/* GLX's only event says that a pbuffer lost its pixels, which never happens here. */

static void select_event(Display *display, GLXDrawable drawable, unsigned long mask) {
  HOLD_LOCK;
  Surface *surface = find(display, drawable);
  if (surface) surface->event_mask = mask;
}

static void get_selected_event(Display *display, GLXDrawable drawable, unsigned long *mask) {
  HOLD_LOCK;
  Surface *surface = find(display, drawable);
  *mask = surface ? surface->event_mask : 0;
}

const NamedFunction glx_drawable_functions[] = {
    NAMED(glXCreateWindow, create_window),
    NAMED(glXCreatePixmap, create_pixmap),
    NAMED(glXCreateGLXPixmap, create_glx_pixmap),
    NAMED(glXCreatePbuffer, create_pbuffer),
    NAMED(glXDestroyWindow, destroy_drawable),
    NAMED(glXDestroyPixmap, destroy_drawable),
    NAMED(glXDestroyGLXPixmap, destroy_drawable),
    NAMED(glXDestroyPbuffer, destroy_drawable),
    NAMED(glXQueryDrawable, query_drawable),
    NAMED(glXSwapBuffers, swap_buffers),
    NAMED(glXSelectEvent, select_event),
    NAMED(glXGetSelectedEvent, get_selected_event),
    {0},
};
