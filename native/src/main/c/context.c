#include "context.h"

#include <stdlib.h>

#include "lock.h"

static Context *contexts;

Context *context_create(const void *owner, const Config *config, ContextRequest request,
                        const Context *share) {
  Context *context = calloc(1, sizeof *context);
  if (!context) return NULL;
  Queue *queue = &context->queue;
  queue->limit = QUEUE_WORDS;
  queue->session = java_create_session(queue, request, share ? share->queue.session : NULL);
  if (!queue->session) {
    free(context);
    return NULL;
  }
  context->owner = owner;
  context->config = config;
  context->request = request;
  context->next = contexts;
  return contexts = context;
}

Context *context_find(const void *owner, const void *handle) {
  Context *context = contexts;
  while (context && context != handle) context = context->next;
  return context && context->owner == owner ? context : NULL;
}

static void free_if_unused(Context *context) {
  if (context->owner || context->bound) return;
  Context **link = &contexts;
  while (*link != context) link = &(*link)->next;
  *link = context->next;
  java_destroy(context->queue.session);
  free(context);
}

void context_destroy(Context *context) {
  context->owner = NULL;
  free_if_unused(context);
}

void context_destroy_all(const void *owner) {
  for (Context *context = contexts, *next; context; context = next) {
    next = context->next;
    if (context->owner == owner) context_destroy(context);
  }
}

bool context_elsewhere_uses(const Surface *surface) {
  for (const Context *context = contexts; context; context = context->next) {
    bool uses = context->draw == surface || context->read == surface;
    if (uses && context_is_elsewhere(context)) return true;
  }
  return false;
}

void context_follow_window(Surface *surface) {
  HOLD_LOCK;
  if (surface && !context_elsewhere_uses(surface)) surface_follow_window(surface);
}

static jobject drawable_of(Surface *surface) {
  context_follow_window(surface);
  return surface ? surface->drawable : NULL;
}

static bool attach(Context *context, Surface *draw, Surface *read) {
  return java_make_current(context->queue.session, drawable_of(draw), drawable_of(read));
}

static void set_binding(Context *context, bool bound, Surface *draw, Surface *read) {
  surface_release(context->draw);
  surface_release(context->read);
  context->draw = draw;
  context->read = read;
  context->bound = bound;
  current_queue = bound ? &context->queue : NULL;
}

bool context_make_current(Context *context, Surface *draw, Surface *read) {
  Context *previous = context_current();
  if (previous) {
    context_show_front();
    java_release(previous->queue.session);
  }
  if (context && !attach(context, draw, read)) {
    /* libglvnd goes on sending calls to the previous context. */
    if (previous) attach(previous, previous->draw, previous->read);
    return false;
  }
  surface_retain(draw);
  surface_retain(read);
  if (previous) set_binding(previous, false, NULL, NULL);
  if (context) set_binding(context, true, draw, read);
  if (previous) free_if_unused(previous);
  return true;
}

void context_show_front(void) {
  Context *context = context_current();
  if (!context) return;
  if (context->queue.used) queue_run(&context->queue);
  if (context->draw) surface_show_changes(context->draw);
}

void context_notice_viewport(int width, int height) {
  Surface *draw = context_current()->draw;
  if (!draw || !draw->target || draw->size_checked) return;
  if (width == draw->width && height == draw->height) return;
  int old_width = draw->width, old_height = draw->height;
  context_follow_window(draw);
  draw->size_checked = draw->width == old_width && draw->height == old_height;
}
