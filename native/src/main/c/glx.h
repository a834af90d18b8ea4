/* What the GLX files share. */
#pragma once

#include <glvnd/libglxabi.h>

#include "context.h"
#include "procs.h"

/* A GLXFBConfig: one of the configurations, on one screen. */
typedef struct {
  const Config *config;
  int screen;
} FbConfig;

/* NULL if the handle is not one of ours. */
const FbConfig *glx_config(GLXFBConfig handle);

/* The configuration that the visual stands for; NULL if GL cannot draw into it. */
const FbConfig *glx_config_of_visual(Display *display, int screen, VisualID visual);

int glx_config_id(const Config *config);

/* The surface of a GLX drawable. A plain X window gets one when it is first used, with the
   configuration given here. NULL if there is no such drawable. */
Surface *glx_surface(Display *display, GLXDrawable drawable, const Config *config);

void glx_use_x_font(Font font, int first, int count, int first_list);

extern const NamedFunction glx_config_functions[], glx_context_functions[],
    glx_drawable_functions[];
