/* Shows frames in an X window or pixmap, through shared memory where the server allows it. */
#pragma once

#include <stdint.h>

#include "x11.h"

typedef struct Presenter Presenter;

Presenter *presenter_create(Display *display, Drawable target, int depth);

/* Memory for the next frame: top-down rows of 0xAARRGGBB. NULL if there is none to be had. */
uint32_t *presenter_frame(Presenter *presenter, int width, int height);

/* Shows that frame and waits until the server has read it. The same round trip fetches the target's
   present size, which is left as it is if the target is gone. */
void presenter_show(Presenter *presenter, int *target_width, int *target_height);

void presenter_destroy(Presenter *presenter);

/* The same, while the display is being closed. */
void presenter_abandon(Presenter *presenter);
