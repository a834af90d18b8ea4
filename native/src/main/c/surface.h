/* Something to draw into, for both EGL and GLX. Callers hold the driver's lock, except to swap,
   show or resize a surface that they hold a reference to. */
#pragma once

#include <pthread.h>

#include "java.h"
#include "presenter.h"

typedef struct Surface {
  struct Surface *next;
  const void *owner;        /* its EGL or X display; NULL once the program has destroyed it */
  XID id;                   /* its name in GLX */
  unsigned long event_mask; /* also for GLX */
  int references;           /* one from the owner, and one from each binding */
  const Config *config;
  pthread_mutex_t lock; /* over the size and the presenter, as GLX lets threads share a drawable */
  _Atomic int width, height;
  jobject drawable;

  /* Where frames are shown. Unset for a pbuffer; the presenter also goes with the display. */
  Display *display;
  Drawable target;
  Presenter *presenter;
  _Atomic bool size_checked; /* since the last frame was shown */
} Surface;

extern Surface *surfaces;

/* A pbuffer that is too large is refused, or shrunk if the largest possible will do. */
Surface *surface_create_pbuffer(const void *owner, const Config *config, int width, int height,
                                bool largest);

/* NULL if the target does not exist or is not 24 or 32 bits deep. */
Surface *surface_create_onscreen(const void *owner, const Config *config, Display *display,
                                 Drawable target);

/* When the program closes the display, destroys the surfaces that it owns and stops showing frames
   on it. Surfaces on the screen ask for this themselves. */
void surface_watch_display(Display *display);

/* The handle as a surface if the owner has such a surface, else NULL. */
Surface *surface_find(const void *owner, const void *handle);

/* Ends the program's use of the surface. It lives on while it is current. */
void surface_destroy(Surface *surface);
void surface_destroy_all(const void *owner);

/* Both accept NULL. */
Surface *surface_retain(Surface *surface);
void surface_release(Surface *surface);

/* The size that the surface has or, if its window has been resized, is about to have. False if the
   window no longer exists. */
bool surface_measure(Surface *surface, int *width, int *height);

/* Takes on the window's present size. */
void surface_follow_window(Surface *surface);

void surface_swap(Surface *surface);

/* Shows the front buffer, if it has been drawn into since it was last shown. */
void surface_show_changes(Surface *surface);
