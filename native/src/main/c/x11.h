/* The little of Xlib that the driver uses. It is loaded on demand, so that EGL works on a machine
   with no X libraries. */
#pragma once

#include <X11/Xlibint.h>
#include <X11/Xutil.h>
#include <X11/extensions/XShm.h>
#include <stdbool.h>

#define XLIB_FUNCTIONS(F)                                                                       \
  F(XOpenDisplay) F(XSync) F(XSetErrorHandler) F(XGetGeometry) F(XNoOp) \
  F(XGetVisualInfo) F(XFree) F(XCreateGC) F(XFreeGC) F(XCreateImage) F(XPutImage) F(XGetImage)  \
  F(XCreatePixmap) F(XFreePixmap) F(XQueryFont) F(XFreeFontInfo) F(XSetForeground)  \
  F(XFillRectangle) F(XDrawString16) F(XAddExtension) F(XESetCloseDisplay)

#define XEXT_FUNCTIONS(F) F(XShmQueryExtension) F(XShmAttach) F(XShmDetach) F(XShmPutImage)

#define POINTER_TO(function) __typeof__(function) *function;

/* Valid once x11_load has succeeded. The libXext functions are NULL where that is missing. */
extern struct Xlib {
  XLIB_FUNCTIONS(POINTER_TO)
  XEXT_FUNCTIONS(POINTER_TO)
} xlib;

bool x11_load(void);

/* Between these two, X errors are noted and do not end the program. The second waits for the server
   and returns true if there was none. */
void x11_trap_errors(Display *display);
bool x11_untrap_errors(Display *display);

/* Both are false if the drawable no longer exists. The first is for use inside a trap. */
bool x11_ask_geometry(Display *display, Drawable drawable, int *width, int *height, int *depth);
bool x11_geometry(Display *display, Drawable drawable, int *width, int *height, int *depth);

/* The screen's visuals whose pixels are 0x00RRGGBB, the default one first. Release with XFree. */
XVisualInfo *x11_visuals(Display *display, int screen, int *count);
