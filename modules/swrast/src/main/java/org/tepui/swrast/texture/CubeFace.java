package org.tepui.swrast.texture;

import java.util.List;
import org.tepui.shader.ir.Builder;
import org.tepui.shader.ir.Value;

/** The face of a cube that a direction points at, and the place on it (section 3.8.6). */
final class CubeFace {
  private final Value alongX;
  private final Value alongY;
  private final Value sign;
  private final Value scale;
  private final List<Value> onFace;

  CubeFace(List<Value> direction) {
    Value x = direction.get(0).abs();
    Value y = direction.get(1).abs();
    Value z = direction.get(2).abs();
    alongX = x.gt(z).and(x.ge(y));
    alongY = y.gt(z).and(y.gt(x));
    Value major = major(direction);
    sign = major.lt(0).select(major.like(-1), major.like(1));
    scale = major.like(0.5).div(major.abs());
    onFace = List.of(across(direction).mul(scale), down(direction).mul(scale));
  }

  /** In the order +x, -x, +y, -y, +z, -z. */
  Value index() {
    Builder b = sign.builder();
    Value axis = alongX.select(b.constant(0), alongY.select(b.constant(2), b.constant(4)));
    return axis.add(sign.bits().ushr(31));
  }

  List<Value> coordinates() {
    return List.of(onFace.get(0).add(0.5), onFace.get(1).add(0.5));
  }

  /** How the coordinates change when the direction changes by a small step. */
  List<Value> change(List<Value> step) {
    Value growth = major(step).mul(sign).mul(2);
    return List.of(
        across(step).sub(onFace.get(0).mul(growth)).mul(scale),
        down(step).sub(onFace.get(1).mul(growth)).mul(scale));
  }

  private Value major(List<Value> v) {
    return alongX.select(v.get(0), alongY.select(v.get(1), v.get(2)));
  }

  private Value across(List<Value> v) {
    return alongY.select(v.get(0), alongX.select(v.get(2).neg(), v.get(0)).mul(sign));
  }

  private Value down(List<Value> v) {
    return alongY.select(v.get(2).mul(sign), v.get(1).neg());
  }
}
