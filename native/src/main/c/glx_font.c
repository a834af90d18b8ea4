/* glXUseXFont: one display list with one glBitmap for each glyph of an X font. */
#include <stdlib.h>

#include "glx.h"
#include "log.h"

#define GL(function) ((__typeof__(function) *)procs_gl(#function))

static const XCharStruct *metrics_of(const XFontStruct *font, unsigned code) {
  unsigned row = code >> 8, column = code & 0xFF;
  unsigned first = font->min_char_or_byte2, last = font->max_char_or_byte2;
  if (row < font->min_byte1 || row > font->max_byte1 || column < first || column > last)
    return NULL;
  if (!font->per_char) return &font->max_bounds;
  return &font->per_char[(row - font->min_byte1) * (last - first + 1) + column - first];
}

/* The glyph as glBitmap reads it: bottom row first, each row in whole bytes. Release with free. */
static GLubyte *draw_glyph(Display *display, Font font, unsigned code, const XCharStruct *metrics) {
  int width = metrics->rbearing - metrics->lbearing, height = metrics->ascent + metrics->descent;
  if (width <= 0 || height <= 0) return NULL;
  Pixmap pixmap = xlib.XCreatePixmap(display, DefaultRootWindow(display), width, height, 1);
  GC gc = xlib.XCreateGC(display, pixmap, GCForeground | GCFont, &(XGCValues){.font = font});
  xlib.XFillRectangle(display, pixmap, gc, 0, 0, width, height);
  xlib.XSetForeground(display, gc, 1);
  XChar2b character = {(unsigned char)(code >> 8), (unsigned char)code};
  xlib.XDrawString16(display, pixmap, gc, -metrics->lbearing, metrics->ascent, &character, 1);
  XImage *image = xlib.XGetImage(display, pixmap, 0, 0, width, height, 1, XYPixmap);
  xlib.XFreeGC(display, gc);
  xlib.XFreePixmap(display, pixmap);
  if (!image) return NULL;

  int stride = (width + 7) / 8;
  GLubyte *bits = calloc(height, stride);
  for (int y = 0; bits && y < height; y++) {
    for (int x = 0; x < width; x++) {
      if (XGetPixel(image, x, height - 1 - y)) bits[y * stride + x / 8] |= 0x80 >> x % 8;
    }
  }
  XDestroyImage(image);
  return bits;
}

static void compile_glyph(Display *display, const XFontStruct *font, unsigned code) {
  const XCharStruct *metrics = metrics_of(font, code);
  if (!metrics) return;
  GLubyte *bits = draw_glyph(display, font->fid, code, metrics);
  GL(glBitmap)(bits ? metrics->rbearing - metrics->lbearing : 0,
               bits ? metrics->ascent + metrics->descent : 0, -metrics->lbearing,
               metrics->descent - 1, metrics->width, 0, bits);
  free(bits);
}

void glx_use_x_font(Font id, int first, int count, int first_list) {
  Context *context = context_current();
  Display *display = context && context->draw ? (Display *)context->draw->owner : NULL;
  XFontStruct *font = display ? xlib.XQueryFont(display, id) : NULL;
  if (!font) {
    complain("glXUseXFont needs a font that exists and a context that is current on a drawable");
    return;
  }
  static const GLenum zeroed[] = {GL_UNPACK_LSB_FIRST, GL_UNPACK_ROW_LENGTH, GL_UNPACK_SKIP_ROWS,
                                  GL_UNPACK_SKIP_PIXELS};
  GL(glPushClientAttrib)(GL_CLIENT_PIXEL_STORE_BIT);
  for (size_t i = 0; i < sizeof zeroed / sizeof *zeroed; i++) GL(glPixelStorei)(zeroed[i], 0);
  GL(glPixelStorei)(GL_UNPACK_ALIGNMENT, 1);
  for (int i = 0; i < count; i++) {
    GL(glNewList)(first_list + i, GL_COMPILE);
    compile_glyph(display, font, first + i);
    GL(glEndList)();
  }
  GL(glPopClientAttrib)();
  xlib.XFreeFontInfo(NULL, font, 1);
}
