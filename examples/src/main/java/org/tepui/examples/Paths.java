package org.tepui.examples;

import static org.tepui.GL.*;

import java.awt.geom.Path2D;
import java.awt.geom.PathIterator;
import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Scanner;
import org.tepui.Context;
import org.tepui.GL;

/**
 * A poster of a tepui, from paths in SVG's notation. None is ever cut into proper triangles: a fan
 * counts its winding in the stencil buffer, and a gradient then covers the pixels that are inside.
 */
public final class Paths {
  private static final String MOUNTAIN =
      """
      M 150 620 C 260 560 350 500 410 430 L 424 352 L 440 340 L 446 250 L 462 216 L 530 206
      L 548 216 L 600 204 L 742 198 L 756 210 L 790 196 L 930 204 L 948 228 L 952 310 L 970 330
      L 976 420 C 1040 490 1150 550 1280 580 L 1280 720 L 150 720""";
  private static final String CRAGS =
      """
      M 462 216 L 530 206 L 522 300 L 500 330 L 494 440 L 410 520 L 410 430 L 424 352 L 440 340
      L 446 250 M 600 204 L 640 202 L 628 330 L 606 450 L 596 320 M 690 200 L 706 200 L 700 300
      L 680 400 M 836 199 L 872 201 L 862 310 L 850 430 L 838 330""";
  private static final String WATERFALL =
      "M 750 206 L 764 206 C 770 320 776 440 800 580 L 726 580 C 744 440 748 320 750 206";
  private static final String FAR_MOUNTAINS =
      """
      M 0 470 C 30 450 50 430 60 410 L 68 352 L 84 340 L 220 336 L 236 350 L 244 416
      C 300 480 500 520 1020 480 C 1060 460 1080 440 1090 420 L 1098 372 L 1112 364 L 1280 358
      L 1280 720 L 0 720""";
  private static final String CLOUDS =
      """
      M 0 560 C 10 500 90 490 120 530 C 150 470 250 470 275 530 C 310 500 370 510 385 550
      C 420 480 530 485 555 545 C 590 515 650 520 670 560 C 710 520 800 515 835 560
      C 860 490 970 485 1000 545 C 1030 505 1100 505 1125 545 C 1160 490 1260 495 1280 540
      L 1280 720 L 0 720""";
  private static final String HILLS =
      """
      M 0 590 C 160 560 300 640 480 650 C 700 660 860 590 1040 600 C 1140 606 1220 630 1280 620
      L 1280 720 L 0 720""";
  private static final String FOREST =
      """
      M 0 650 C 140 620 320 700 560 700 C 820 700 1040 640 1280 670 L 1280 720 L 0 720""";
  private static final String DISC =
      "M 1 0 C 1 .55 .55 1 0 1 C -.55 1 -1 .55 -1 0 C -1 -.55 -.55 -1 0 -1 C .55 -1 1 -.55 1 0";
  private static final String BIRD =
      "M -1 -.2 C -.6 -.55 -.2 -.4 0 0 C .2 -.5 .6 -.7 1 -.45 C .6 -.45 .25 -.25 0 .25"
          + " C -.25 -.2 -.6 -.3 -1 -.2";
  private static final String FROND = "M 0 0 C .2 -.45 .7 -.45 1 .1 C .65 -.18 .3 -.2 0 0";

  private final GL gl;

  private Paths(GL gl) {
    this.gl = gl;
  }

  public static void main(String[] args) throws IOException {
    try (Context context = Context.open(1280, 720)) {
      new Paths(context.gl()).draw();
      context.writePng(Path.of(args.length > 0 ? args[0] : "paths.png"));
    }
  }

  private void draw() {
    gl.glMatrixMode(GL_PROJECTION);
    gl.glOrtho(0, 1280, 720, 0, -1, 1);
    gl.glMatrixMode(GL_MODELVIEW);
    gl.glClear(GL_COLOR_BUFFER_BIT | GL_STENCIL_BUFFER_BIT);
    gl.glEnable(GL_STENCIL_TEST);
    gl.glEnable(GL_BLEND);
    gl.glBlendFunc(GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA);

    fill("M 0 0 L 1280 0 L 1280 250 L 0 250", 0xFF2B2D6E, 0xFFC8608C);
    fill("M 0 250 L 1280 250 L 1280 560 L 0 560", 0xFFC8608C, 0xFFFFC880);
    for (int halo = 4; halo > 0; halo--) {
      fillAt(1010, 250, 92 + 11 * halo * halo, 0, DISC, 0x14FFD8A0, 0x24FFD8A0);
    }
    fillAt(1010, 250, 92, 0, DISC, 0xFFFFF6D0, 0xFFFFC070);
    fill(FAR_MOUNTAINS, 0xFF9A5490, 0xFFFFB898);
    fill(MOUNTAIN, 0xFF4A2C66, 0xFFB86890);
    fill(CRAGS, 0xC0281A4A, 0x00281A4A);
    fill(WATERFALL, 0xFFFFF4F0, 0x60FFE0E0);
    fill(CLOUDS, 0xFFFFE4D0, 0xFFD87898);
    fill(HILLS, 0xFF54386E, 0xFF2C2452);
    fill(FOREST, 0xFF1C1C40, 0xFF12142E);
    for (int[] bird : new int[][] {{250, 170, 30}, {318, 132, 22}, {190, 118, 17}}) {
      fillAt(bird[0], bird[1], bird[2], -8, BIRD, 0xFF1C1C40, 0xFF1C1C40);
    }
    palm(120, 520, 100);
    palm(215, 590, 64);
    palm(1170, 570, 78);
  }

  private void palm(int x, int y, int size) {
    String trunk =
        "M -.03 0 L .03 0 C -.1 .7 -.12 1.4 -.05 2.2 L -.2 2.2 C -.22 1.4 -.16 .7 -.03 0";
    fillAt(x, y, size, 0, trunk, 0xFF12142E, 0xFF12142E);
    for (int angle = -50; angle <= 55; angle += 35) {
      fillAt(x, y, size, angle, FROND, 0xFF12142E, 0xFF12142E);
      fillAt(x, y, -size, angle, FROND, 0xFF12142E, 0xFF12142E);
    }
  }

  /** Fills a path that is turned, scaled and moved. A negative size mirrors it. */
  private void fillAt(int x, int y, int size, int degrees, String path, int top, int bottom) {
    gl.glTranslatef(x, y, 0);
    gl.glScalef(size, Math.abs(size), 1);
    gl.glRotatef(degrees, 0, 0, 1);
    fill(path, top, bottom);
    gl.glLoadIdentity();
  }

  /** Fills by the non-zero rule, in a gradient between two colours 0xAARRGGBB. */
  private void fill(String path, int top, int bottom) {
    gl.glColorMask(false, false, false, false);
    gl.glStencilFunc(GL_ALWAYS, 0, ~0);
    gl.glStencilOpSeparate(GL_FRONT, GL_KEEP, GL_KEEP, GL_INCR_WRAP);
    gl.glStencilOpSeparate(GL_BACK, GL_KEEP, GL_KEEP, GL_DECR_WRAP);
    Rectangle2D bounds = drawFans(parse(path));

    // Covering also zeroes the stencil, ready for the next path.
    gl.glColorMask(true, true, true, true);
    gl.glStencilFunc(GL_NOTEQUAL, 0, ~0);
    gl.glStencilOp(GL_ZERO, GL_ZERO, GL_ZERO);
    gl.glBegin(GL_QUAD_STRIP);
    edge(bounds, bounds.getMinY(), top);
    edge(bounds, bounds.getMaxY(), bottom);
    gl.glEnd();
  }

  private void edge(Rectangle2D bounds, double y, int argb) {
    gl.glColor4ub((byte) (argb >> 16), (byte) (argb >> 8), (byte) argb, (byte) (argb >> 24));
    gl.glVertex2d(bounds.getMinX(), y);
    gl.glVertex2d(bounds.getMaxX(), y);
  }

  /** Draws a fan for each contour, and returns the bounds of them all. */
  private Rectangle2D drawFans(Path2D path) {
    var lines = new Path2D.Double();
    lines.append(path.getPathIterator(null, path.getBounds2D().getWidth() / 8000), false);
    double[] point = new double[6];
    gl.glBegin(GL_TRIANGLE_FAN);
    for (PathIterator i = lines.getPathIterator(null); !i.isDone(); i.next()) {
      if (i.currentSegment(point) == PathIterator.SEG_MOVETO) {
        gl.glEnd();
        gl.glBegin(GL_TRIANGLE_FAN);
      }
      gl.glVertex2d(point[0], point[1]);
    }
    gl.glEnd();
    return lines.getBounds2D();
  }

  private static Path2D parse(String text) {
    var path = new Path2D.Double();
    Scanner in = new Scanner(text).useLocale(Locale.ROOT);
    while (in.hasNext()) {
      String command = in.next();
      double x = in.nextDouble();
      double y = in.nextDouble();
      switch (command) {
        case "M" -> path.moveTo(x, y);
        case "L" -> path.lineTo(x, y);
        default ->
            path.curveTo(x, y, in.nextDouble(), in.nextDouble(), in.nextDouble(), in.nextDouble());
      }
    }
    return path;
  }
}
