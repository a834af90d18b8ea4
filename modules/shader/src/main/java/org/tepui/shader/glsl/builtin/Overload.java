package org.tepui.shader.glsl.builtin;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.tepui.shader.glsl.tree.Basic;
import org.tepui.shader.glsl.tree.GlslType;
import org.tepui.shader.ir.Type;

/** One form of a built-in function. */
public record Overload(GlslType result, List<GlslType> parameters) {
  /**
   * The overloads that patterns such as {@code T(T,float) T(T,T)} stand for. Besides keywords they
   * use letters, which agree in size within a pattern:
   *
   * <ul>
   *   <li>T is a float or a vector of floats, and J the same of integers;
   *   <li>V, I and B are vectors of floats, integers and booleans;
   *   <li>M is a matrix, N its transpose, V its column and R its row.
   * </ul>
   */
  static List<Overload> expand(String patterns) {
    List<Overload> overloads = new ArrayList<>();
    for (String pattern : patterns.split(" ", -1)) {
      String[] words = pattern.replace('(', ',').replace(")", "").split(",", -1);
      int mostColumns = pattern.contains("M") ? 4 : 2;
      for (int rows = pattern.contains("T") || pattern.contains("J") ? 1 : 2; rows <= 4; rows++) {
        for (int columns = 2; columns <= mostColumns; columns++) {
          List<GlslType> types = new ArrayList<>();
          for (String word : words) {
            types.add(type(word, columns, rows));
          }
          addIfNew(overloads, new Overload(types.get(0), types.subList(1, types.size())));
        }
      }
    }
    return overloads;
  }

  private static void addIfNew(List<Overload> overloads, Overload candidate) {
    for (Overload overload : overloads) {
      if (overload.parameters.equals(candidate.parameters)) {
        return;
      }
    }
    overloads.add(candidate);
  }

  private static Basic type(String word, int columns, int rows) {
    return switch (word) {
      case "T", "V" -> Basic.vector(Type.FLOAT, rows);
      case "I", "J" -> Basic.vector(Type.INT, rows);
      case "B" -> Basic.vector(Type.BOOL, rows);
      case "R" -> Basic.vector(Type.FLOAT, columns);
      case "M" -> Basic.matrix(columns, rows);
      case "N" -> Basic.matrix(/* columns= */ rows, /* rows= */ columns);
      default -> Objects.requireNonNull(Basic.named(word), word);
    };
  }
}
