package org.tepui.shader.glsl;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.tepui.shader.glsl.link.LinkedProgram;

/**
 * A renderer is given a {@code Program} and numbers. What is not in those cannot reach its code.
 */
class IsolationTest {
  private static final String SOURCE =
      """
      #version 120
      #pragma java/lang/Runtime.exec
      #line 7 9
      // "; System.exit(1); <clinit>
      struct java_lang_System { float exit[20]; };
      uniform java_lang_System getRuntime;
      uniform sampler2D ClassLoader;
      varying vec2 invoke;
      float finalize(float loadLibrary) {
        float forName[20] = getRuntime.exit;
        while (loadLibrary < 9.0) loadLibrary += forName[int(loadLibrary)];
        return loadLibrary;
      }
      void main() {
        if (invoke.x > 0.0) gl_FragColor = texture2D(ClassLoader, dFdx(invoke)) * finalize(invoke.y);
      }
      """;

  @Test
  void aProgramHoldsNoTextAndNoCodeButOnlyTheIrsOwnObjects() throws IllegalAccessException {
    LinkedProgram linked = Shaders.link(Shaders.fragment(SOURCE));
    assertThat(classesIn(linked.uniforms()))
        .as("the search finds text")
        .contains("java.lang.String");
    assertThat(classesIn(linked.fragment().code().program()))
        .contains("org.tepui.shader.ir.Lookup", "org.tepui.shader.ir.Statement$Loop")
        .allMatch(name -> name.matches("org.tepui.shader.(ir.[\\w$]+|glsl.language.Budget)"));
  }

  /** The classes of all that an object reaches, other than collections and constants of enums. */
  private static Set<String> classesIn(Object root) throws IllegalAccessException {
    Set<String> classes = new HashSet<>();
    Set<Object> seen = Collections.newSetFromMap(new IdentityHashMap<>());
    Deque<Object> pending = new ArrayDeque<>(Set.of(root));
    while (!pending.isEmpty()) {
      Object object = pending.pop();
      if (object instanceof Enum || !seen.add(object)) {
        continue;
      }
      if (object instanceof Collection<?> collection) {
        pending.addAll(collection);
      } else if (object instanceof Map<?, ?> map) {
        pending.addAll(map.keySet());
        pending.addAll(map.values());
      } else {
        classes.add(object.getClass().getName());
        addFields(object, pending);
      }
    }
    return classes;
  }

  private static void addFields(Object object, Deque<Object> to) throws IllegalAccessException {
    for (Field field : object.getClass().getDeclaredFields()) {
      if (!Modifier.isStatic(field.getModifiers())
          && !field.getType().isPrimitive()
          && field.trySetAccessible()
          && field.get(object) != null) {
        to.add(field.get(object));
      }
    }
  }
}
