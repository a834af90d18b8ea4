#include "presenter.h"

#include <stdlib.h>
#include <sys/shm.h>

struct Presenter {
  Display *display;
  Drawable target;
  int depth;
  XImage *image;
  XShmSegmentInfo segment; /* shmaddr is NULL if the image is in ordinary memory */
};

static void release_image(Presenter *presenter) {
  if (!presenter->image) return;
  if (presenter->segment.shmaddr) {
    if (presenter->display) xlib.XShmDetach(presenter->display, &presenter->segment);
    shmdt(presenter->segment.shmaddr);
    presenter->segment.shmaddr = NULL;
    presenter->image->data = NULL;
  }
  XDestroyImage(presenter->image);
  presenter->image = NULL;
}

/* Fails on a remote display, and in a container with an IPC namespace of its own. */
static char *share_memory(Presenter *presenter, size_t bytes) {
  Display *display = presenter->display;
  XShmSegmentInfo *segment = &presenter->segment;
  if (!xlib.XShmQueryExtension || !xlib.XShmQueryExtension(display)) return NULL;
  segment->shmid = shmget(IPC_PRIVATE, bytes, IPC_CREAT | 0600);
  if (segment->shmid < 0) return NULL;
  char *memory = shmat(segment->shmid, NULL, 0);
  shmctl(segment->shmid, IPC_RMID, NULL); /* It lives until the last user detaches. */
  if (memory == (char *)-1) return NULL;

  segment->readOnly = True;
  x11_trap_errors(display);
  xlib.XShmAttach(display, segment);
  if (!x11_untrap_errors(display)) {
    shmdt(memory);
    return NULL;
  }
  return segment->shmaddr = memory;
}

Presenter *presenter_create(Display *display, Drawable target, int depth) {
  Presenter *presenter = malloc(sizeof *presenter);
  if (presenter) *presenter = (Presenter){.display = display, .target = target, .depth = depth};
  return presenter;
}

uint32_t *presenter_frame(Presenter *presenter, int width, int height) {
  XImage *image = presenter->image;
  if (image && image->width == width && image->height == height) return (uint32_t *)image->data;
  release_image(presenter);

  image = xlib.XCreateImage(presenter->display, NULL, (unsigned)presenter->depth, ZPixmap, 0, NULL,
                            (unsigned)width, (unsigned)height, 32, 4 * width);
  if (!image) return NULL;
  size_t bytes = (size_t)4 * (size_t)width * (size_t)height;
  image->byte_order = __BYTE_ORDER__ == __ORDER_LITTLE_ENDIAN__ ? LSBFirst : MSBFirst;
  image->data = share_memory(presenter, bytes);
  if (!image->data) image->data = malloc(bytes);
  presenter->image = image;
  return (uint32_t *)image->data;
}

void presenter_show(Presenter *presenter, int *target_width, int *target_height) {
  Display *display = presenter->display;
  XImage image = *presenter->image;
  unsigned width = (unsigned)image.width, height = (unsigned)image.height;

  x11_trap_errors(display); /* The window may be gone. */
  GC gc = xlib.XCreateGC(display, presenter->target, GCGraphicsExposures, &(XGCValues){0});
  if (presenter->segment.shmaddr) {
    image.obdata = (XPointer)&presenter->segment;
    xlib.XShmPutImage(display, presenter->target, gc, &image, 0, 0, 0, 0, width, height, False);
  } else {
    xlib.XPutImage(display, presenter->target, gc, &image, 0, 0, 0, 0, width, height);
  }
  xlib.XFreeGC(display, gc);
  int depth;
  x11_ask_geometry(display, presenter->target, target_width, target_height, &depth);
  x11_untrap_errors(display);
}

void presenter_destroy(Presenter *presenter) {
  release_image(presenter);
  free(presenter);
}

/* libXext has forgotten the display by now. A request would make it remember the display for ever,
   and mistake it for the next one at that address. */
void presenter_abandon(Presenter *presenter) {
  presenter->display = NULL;
  presenter_destroy(presenter);
}
