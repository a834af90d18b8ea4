package org.tepui.api.state.eval;

import static org.tepui.GL.*;

import java.nio.Buffer;
import java.nio.DoubleBuffer;
import java.nio.FloatBuffer;
import org.tepui.api.spi.Lengths;
import org.tepui.api.spi.Profile;
import org.tepui.api.state.eval.BezierMap.Axis;
import org.tepui.api.state.frame.ActiveTexture;
import org.tepui.api.state.frame.Choices;
import org.tepui.api.state.frame.Frame;
import org.tepui.api.state.frame.GlError;
import org.tepui.api.state.frame.Group;
import org.tepui.api.state.frame.Results;

/** Defines and queries the maps that evaluators use. */
public final class Maps {
  private static final Choices<Integer> QUERIES = Choices.of(GL_COEFF, GL_ORDER, GL_DOMAIN);

  private final Profile profile;
  private final ActiveTexture activeTexture;
  private final MapSet curves;
  private final MapSet surfaces;

  public Maps(Frame frame, ActiveTexture activeTexture) {
    this.activeTexture = activeTexture;
    profile = frame.profile();
    Group group = frame.registry().group(GL_EVAL_BIT);
    curves = new MapSet(group, GL_MAP1_COLOR_4);
    surfaces = new MapSet(group, GL_MAP2_COLOR_4);
    frame.registry().constant(GL_MAX_EVAL_ORDER, Lengths.MAX_EVAL_ORDER);
  }

  MapSet curves() {
    return curves;
  }

  MapSet surfaces() {
    return surfaces;
  }

  public void glMap1f(int target, float u1, float u2, int stride, int order, FloatBuffer points) {
    define(curves, target, axis("u", u1, u2, order), stride, Axis.CONSTANT, stride, points);
  }

  public void glMap1d(
      int target, double u1, double u2, int stride, int order, DoubleBuffer points) {
    define(curves, target, axis("u", u1, u2, order), stride, Axis.CONSTANT, stride, points);
  }

  public void glMap2f(
      int target,
      float u1,
      float u2,
      int ustride,
      int uorder,
      float v1,
      float v2,
      int vstride,
      int vorder,
      FloatBuffer points) {
    Axis u = axis("u", u1, u2, uorder);
    define(surfaces, target, u, ustride, axis("v", v1, v2, vorder), vstride, points);
  }

  public void glMap2d(
      int target,
      double u1,
      double u2,
      int ustride,
      int uorder,
      double v1,
      double v2,
      int vstride,
      int vorder,
      DoubleBuffer points) {
    Axis u = axis("u", u1, u2, uorder);
    define(surfaces, target, u, ustride, axis("v", v1, v2, vorder), vstride, points);
  }

  public void glGetMap(int target, int query, Results out) {
    MapSet set = target < GL_MAP2_COLOR_4 ? curves : surfaces;
    BezierMap map = set.get(set.kind(target));
    Axis u = map.u();
    Axis v = map.v();
    switch (QUERIES.decode(profile, "query", query)) {
      case GL_COEFF -> out.put(map.coefficients());
      case GL_ORDER ->
          out.put(set == curves ? new int[] {u.order()} : new int[] {u.order(), v.order()});
      default ->
          out.put(
              set == curves
                  ? new float[] {u.from(), u.to()}
                  : new float[] {u.from(), u.to(), v.from(), v.to()});
    }
  }

  private static Axis axis(String name, double from, double to, int order) {
    if ((float) from == (float) to) {
      throw GlError.invalidValue(name + "2", to, "a value other than " + name + "1");
    }
    if (order < 1 || order > Lengths.MAX_EVAL_ORDER) {
      throw GlError.invalidValue("the order in " + name, order, "1 to " + Lengths.MAX_EVAL_ORDER);
    }
    return new Axis(order, (float) from, (float) to);
  }

  private void define(MapSet set, int target, Axis u, int ustride, Axis v, int vstride, Buffer in) {
    MapSet.Kind kind = set.kind(target);
    int components = set.get(kind).components();
    if (Math.min(ustride, vstride) < components) {
      throw GlError.invalidValue("a stride", Math.min(ustride, vstride), components + " or more");
    }
    if (activeTexture.unit() != 0) {
      throw GlError.invalidOperation("maps can be defined only while GL_TEXTURE0 is active");
    }
    float[] points = new float[u.order() * v.order() * BezierMap.WIDTH];
    for (int point = 0; point < u.order() * v.order(); point++) {
      int from = in.position() + point / v.order() * ustride + point % v.order() * vstride;
      for (int c = 0; c < components; c++) {
        points[point * BezierMap.WIDTH + c] =
            in instanceof FloatBuffer floats
                ? floats.get(from + c)
                : (float) ((DoubleBuffer) in).get(from + c);
      }
    }
    set.set(kind, new BezierMap(components, u, v, points));
  }
}
