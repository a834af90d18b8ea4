#include "surface.h"

#include <stdlib.h>

#include "lock.h"

Surface *surfaces;

/* Java's buffers are never empty, and a window may be larger than they can be. */
static int buffer_size(int size) {
  return size < 1 ? 1 : size > MAX_SURFACE_SIZE ? MAX_SURFACE_SIZE : size;
}

static Surface *create(const void *owner, const Config *config, int width, int height) {
  Surface *surface = malloc(sizeof *surface);
  jobject drawable =
      surface ? java_create_drawable(config, buffer_size(width), buffer_size(height)) : NULL;
  if (!drawable) {
    free(surface);
    return NULL;
  }
  *surface = (Surface){.next = surfaces,
                       .owner = owner,
                       .references = 1,
                       .config = config,
                       .lock = PTHREAD_MUTEX_INITIALIZER,
                       .width = width,
                       .height = height,
                       .drawable = drawable};
  return surfaces = surface;
}

Surface *surface_create_pbuffer(const void *owner, const Config *config, int width, int height,
                                bool largest) {
  if (width <= MAX_SURFACE_SIZE && height <= MAX_SURFACE_SIZE)
    return create(owner, config, width, height);
  return largest ? create(owner, config, buffer_size(width), buffer_size(height)) : NULL;
}

static void disconnect(Surface *surface) {
  HOLD(&surface->lock);
  if (surface->presenter) presenter_abandon(surface->presenter);
  surface->presenter = NULL;
}

/* The X displays whose closing the driver will hear of. */
static struct Watched {
  struct Watched *next;
  Display *display;
} *watched;

static int on_close(Display *display, XExtCodes *codes) {
  HOLD_LOCK;
  for (Surface *surface = surfaces; surface; surface = surface->next) {
    if (surface->display == display) disconnect(surface);
  }
  surface_destroy_all(display);
  struct Watched **link = &watched;
  while ((*link)->display != display) link = &(*link)->next;
  struct Watched *closed = *link;
  *link = closed->next;
  free(closed);
  return 0;
}

void surface_watch_display(Display *display) {
  for (struct Watched *known = watched; known; known = known->next) {
    if (known->display == display) return;
  }
  struct Watched *added = malloc(sizeof *added);
  XExtCodes *codes = added ? xlib.XAddExtension(display) : NULL;
  if (!codes) {
    free(added);
    return;
  }
  *added = (struct Watched){watched, display};
  watched = added;
  xlib.XESetCloseDisplay(display, codes->extension, on_close);
}

Surface *surface_create_onscreen(const void *owner, const Config *config, Display *display,
                                 Drawable target) {
  int width, height, depth;
  if (!x11_geometry(display, target, &width, &height, &depth) || depth < 24 || depth == 30)
    return NULL;
  Surface *surface = create(owner, config, width, height);
  if (!surface) return NULL;
  surface->display = display;
  surface->target = target;
  surface->presenter = presenter_create(display, target, depth);
  surface_watch_display(display);
  return surface;
}

Surface *surface_find(const void *owner, const void *handle) {
  Surface *surface = surfaces;
  while (surface && surface != handle) surface = surface->next;
  return surface && surface->owner == owner ? surface : NULL;
}

void surface_destroy(Surface *surface) {
  surface->owner = NULL;
  surface_release(surface);
}

void surface_destroy_all(const void *owner) {
  for (Surface *surface = surfaces, *next; surface; surface = next) {
    next = surface->next;
    if (surface->owner == owner) surface_destroy(surface);
  }
}

Surface *surface_retain(Surface *surface) {
  if (surface) surface->references++;
  return surface;
}

void surface_release(Surface *surface) {
  if (!surface || --surface->references > 0) return;
  Surface **link = &surfaces;
  while (*link != surface) link = &(*link)->next;
  *link = surface->next;
  if (surface->presenter) presenter_destroy(surface->presenter);
  java_destroy(surface->drawable);
  free(surface);
}

bool surface_measure(Surface *surface, int *width, int *height) {
  HOLD(&surface->lock);
  int depth;
  *width = surface->width;
  *height = surface->height;
  return !surface->presenter ||
         x11_geometry(surface->display, surface->target, width, height, &depth);
}

static void set_size(Surface *surface, int width, int height) {
  HOLD(&surface->lock);
  if (java_resize(surface->drawable, buffer_size(width), buffer_size(height))) {
    surface->width = width;
    surface->height = height;
  }
}

static void resize(Surface *surface, int width, int height) {
  if (width == surface->width && height == surface->height) return;
  if (current_queue) queue_run(current_queue); /* Earlier calls meant the earlier size. */
  HOLD_LOCK; /* No other thread may be binding the buffers meanwhile. */
  set_size(surface, width, height);
}

void surface_follow_window(Surface *surface) {
  int width, height;
  surface_measure(surface, &width, &height);
  resize(surface, width, height);
}

/* Shows the front buffer, and tells the size that the window has by then. */
static void show(Surface *surface, int *width, int *height) {
  *width = surface->width;
  *height = surface->height;
  if (!surface->presenter) return;
  int columns = buffer_size(*width), rows = buffer_size(*height);
  uint32_t *frame = presenter_frame(surface->presenter, columns, rows);
  if (!frame || !java_read_front(surface->drawable, frame, columns, rows)) return;
  presenter_show(surface->presenter, width, height);
  surface->size_checked = false;
}

static void swap_and_show(Surface *surface, int *width, int *height) {
  HOLD(&surface->lock);
  java_swap(surface->drawable);
  show(surface, width, height);
}

void surface_swap(Surface *surface) {
  int width, height;
  if (current_queue) queue_run(current_queue);
  swap_and_show(surface, &width, &height);
  resize(surface, width, height);
}

/* The size stays, as the program may go on drawing this frame. */
void surface_show_changes(Surface *surface) {
  HOLD(&surface->lock);
  int width, height;
  if (surface->presenter && java_front_changed(surface->drawable)) show(surface, &width, &height);
}
