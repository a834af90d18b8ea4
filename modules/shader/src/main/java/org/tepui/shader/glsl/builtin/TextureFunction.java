package org.tepui.shader.glsl.builtin;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tepui.shader.glsl.language.Dialect;
import org.tepui.shader.glsl.language.Extension;
import org.tepui.shader.glsl.language.Stage;
import org.tepui.shader.glsl.tree.Basic;
import org.tepui.shader.glsl.tree.Expr;
import org.tepui.shader.glsl.tree.GlslType;
import org.tepui.shader.ir.Lookup.Level;
import org.tepui.shader.ir.Type;

/** A lookup function. Its name is a stem, perhaps "Proj", and perhaps "Lod" or "GradARB". */
public record TextureFunction(SamplerKind kind, boolean projective, Level level) {
  private static final String PROJECTIVE = "Proj";

  /** The function of this name, if the dialect has one. */
  public static @Nullable TextureFunction find(String name, Dialect dialect) {
    for (SamplerKind kind : SamplerKind.values()) {
      if (name.startsWith(kind.stem)) {
        boolean projective = name.startsWith(PROJECTIVE, kind.stem.length());
        String suffix = name.substring(kind.stem.length() + (projective ? PROJECTIVE.length() : 0));
        Level level = level(suffix, kind, dialect);
        boolean exists =
            SamplerKind.exists(kind.type, dialect) && !(projective && kind == SamplerKind.CUBE);
        return exists && level != null ? new TextureFunction(kind, projective, level) : null;
      }
    }
    return null;
  }

  private static @Nullable Level level(String suffix, SamplerKind kind, Dialect dialect) {
    boolean extended = dialect.has(Extension.ARB_shader_texture_lod);
    boolean hasLod = kind.hasMipmaps() && (extended || dialect.stage() == Stage.VERTEX);
    return switch (suffix) {
      case "" -> Level.IMPLICIT;
      case "Lod" -> hasLod ? Level.EXPLICIT : null;
      case "GradARB" -> extended ? Level.GRADIENTS : null;
      default -> null;
    };
  }

  public List<Overload> overloads(Stage stage) {
    int fewest = (kind.isShadow() ? 3 : kind.dimensions) + (projective ? 1 : 0);
    List<Overload> overloads = new ArrayList<>();
    for (int size : projective && fewest < 4 ? new int[] {fewest, 4} : new int[] {fewest}) {
      Basic coordinates = Basic.vector(Type.FLOAT, size);
      Basic gradient = Basic.vector(Type.FLOAT, kind.dimensions);
      if (level == Level.GRADIENTS) {
        overloads.add(overload(kind.type, coordinates, gradient, gradient));
      }
      if (level == Level.IMPLICIT) {
        overloads.add(overload(kind.type, coordinates));
      }
      boolean biased = level == Level.IMPLICIT && stage == Stage.FRAGMENT && kind.hasMipmaps();
      if (level == Level.EXPLICIT || biased) {
        overloads.add(overload(kind.type, coordinates, Basic.FLOAT));
      }
    }
    return overloads;
  }

  private static Overload overload(GlslType... parameters) {
    return new Overload(Basic.VEC4, List.of(parameters));
  }

  public Expr call(List<Expr> arguments) {
    return new Expr.Sample(kind.dimensions, kind.isShadow(), projective, level, arguments);
  }
}
