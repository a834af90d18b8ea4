/* GL contexts and their binding to threads, for both EGL and GLX. Callers hold the driver's lock,
   except for the functions that touch only the calling thread's context. */
#pragma once

#include "surface.h"

typedef struct Context {
  Queue queue; /* first, so that the thread's current queue is also its current context */
  struct Context *next;
  const void *owner;    /* its EGL display, or GLX's mark; NULL once the program has destroyed it */
  const Config *config; /* may be NULL in EGL */
  int screen;
  ContextRequest request;
  bool bound;
  Surface *draw, *read;
} Context;

/* NULL if Tepui lacks the version or cannot start; the reason has been printed. */
Context *context_create(const void *owner, const Config *config, ContextRequest request,
                        const Context *share);

/* The handle as a context if the owner has such a context, else NULL. */
Context *context_find(const void *owner, const void *handle);

/* Ends the program's use of the context. It lives on while it is current. */
void context_destroy(Context *context);
void context_destroy_all(const void *owner);

static inline Context *context_current(void) { return (Context *)current_queue; }

static inline bool context_is_elsewhere(const Context *context) {
  return context->bound && context != context_current();
}

/* Whether another thread's context draws to the surface or reads from it. */
bool context_elsewhere_uses(const Surface *surface);

/* Releases the calling thread's context and binds this one, unless it is NULL. */
bool context_make_current(Context *context, Surface *draw, Surface *read);

/* Runs the current context's waiting calls and shows what they drew into the front buffer. */
void context_show_front(void);

/* Brings a surface, which may be NULL, to its window's size, unless another thread may be in the
   middle of a frame there. Its next swap then does that. */
void context_follow_window(Surface *surface);

/* A viewport of a new size suggests a new window size, so looks, at most once a frame. */
void context_notice_viewport(int width, int height);
