package org.tepui.api.spi;

import static org.tepui.GL.GL_ACTIVE_ATTRIBUTES;
import static org.tepui.GL.GL_ACTIVE_UNIFORMS;
import static org.tepui.GL.GL_FALSE;
import static org.tepui.GL.GL_LINK_STATUS;

import java.nio.ByteBuffer;
import java.nio.IntBuffer;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Map;

/** Asks an implementation where it has put the variables of a program. */
public record ProgramLocations(EntryPoints gl, int program) {
  private static final int LONGEST_NAME = 1024;

  /** glGetActiveAttrib or glGetActiveUniform. */
  private interface Lister {
    void describe(
        int program,
        int index,
        int room,
        IntBuffer length,
        IntBuffer size,
        IntBuffer type,
        ByteBuffer name);
  }

  public boolean isLinked() {
    return gl.glIsProgram(program) && parameter(GL_LINK_STATUS) != GL_FALSE;
  }

  /** The location of each attribute that the program declares. */
  public Map<String, Integer> attributes() {
    Map<String, Integer> locations = new HashMap<>();
    for (String name : variables(GL_ACTIVE_ATTRIBUTES, gl::glGetActiveAttrib).keySet()) {
      locations.put(name, gl.glGetAttribLocation(program, name));
    }
    return locations;
  }

  /** The location of each uniform that the program declares, and of each element of an array. */
  public Map<String, Integer> uniforms() {
    Map<String, Integer> locations = new HashMap<>();
    variables(GL_ACTIVE_UNIFORMS, gl::glGetActiveUniform)
        .forEach(
            (name, size) -> {
              for (int i = 0; i < size; i++) {
                String element = i == 0 ? name : name.replaceFirst("\\[0]$", "") + "[" + i + "]";
                locations.put(element, gl.glGetUniformLocation(program, element));
              }
            });
    return locations;
  }

  /** The array size of each variable, built-in ones apart. */
  private Map<String, Integer> variables(int count, Lister lister) {
    Map<String, Integer> sizes = new HashMap<>();
    IntBuffer length = IntBuffer.allocate(1);
    IntBuffer size = IntBuffer.allocate(1);
    ByteBuffer bytes = ByteBuffer.allocate(LONGEST_NAME);
    for (int i = isLinked() ? parameter(count) - 1 : -1; i >= 0; i--) {
      lister.describe(program, i, LONGEST_NAME, length, size, IntBuffer.allocate(1), bytes);
      String name = new String(bytes.array(), 0, length.get(0), StandardCharsets.ISO_8859_1);
      if (!name.startsWith("gl_")) {
        sizes.put(name, size.get(0));
      }
    }
    return sizes;
  }

  private int parameter(int pname) {
    return Queries.integer(value -> gl.glGetProgramiv(program, pname, value));
  }
}
