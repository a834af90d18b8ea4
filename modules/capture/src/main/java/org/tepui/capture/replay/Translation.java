package org.tepui.capture.replay;

import static org.tepui.GL.*;

import java.nio.IntBuffer;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.tepui.api.spi.EntryPoints;
import org.tepui.api.spi.NameMap;
import org.tepui.api.spi.NameMap.Kind;
import org.tepui.api.spi.ProgramLocations;
import org.tepui.api.spi.Queries;
import org.tepui.capture.format.Call;
import org.tepui.capture.format.Elements;
import org.tepui.capture.format.Event;
import org.tepui.capture.format.Parameter;
import org.tepui.capture.format.Parameter.Role;

/**
 * Turns the names and locations that one context recorded into those of its replay. Display lists
 * and attributes are made to have the recorded ones, since programs do sums with them.
 */
final class Translation {
  /** What the contexts of a share group have in common. */
  static final class Shared {
    private final NameMap names = new NameMap();
    private boolean uniformsMoved;
  }

  private static final Map<String, Kind> KINDS =
      Map.of(
          "texture", Kind.TEXTURE,
          "buffer", Kind.BUFFER,
          "query", Kind.QUERY,
          "framebuffer", Kind.FRAMEBUFFER,
          "renderbuffer", Kind.RENDERBUFFER,
          "vertexArray", Kind.VERTEX_ARRAY,
          "shader", Kind.GLSL,
          "program", Kind.GLSL,
          "handle", Kind.GLSL);

  /** The kinds that {@code glObjectLabel} tells apart. */
  private static final Map<Integer, Kind> IDENTIFIERS =
      Map.of(
          GL_TEXTURE, Kind.TEXTURE,
          GL_BUFFER, Kind.BUFFER,
          GL_QUERY, Kind.QUERY,
          GL_FRAMEBUFFER, Kind.FRAMEBUFFER,
          GL_RENDERBUFFER, Kind.RENDERBUFFER,
          GL_VERTEX_ARRAY, Kind.VERTEX_ARRAY,
          GL_SHADER, Kind.GLSL,
          GL_PROGRAM, Kind.GLSL);

  /** More lists than this in one range are not reserved. */
  private static final int MOST_LISTS = 1 << 20;

  private final EntryPoints gl;
  private final Shared shared;
  private final NameMap own = new NameMap();

  /** The program that the open display list has put to use, or 0. */
  private int programInList;

  Translation(EntryPoints gl, Shared shared) {
    this.gl = gl;
    this.shared = shared;
  }

  int name(Kind kind, int recorded) {
    return names(kind).theirs(kind, recorded);
  }

  /** Replaces the recorded names among the inputs of a call. */
  void translate(Call call, @Nullable Object[] arguments) {
    for (int i = 0; i < arguments.length; i++) {
      var parameter = call.function().values().get(i);
      Kind kind = KINDS.get(parameter.objectKind());
      if (parameter.role() != Role.INPUT) {
        continue;
      }
      if (kind != null && arguments[i] instanceof IntBuffer names) {
        arguments[i] = names(kind).theirs(kind, names, names.remaining());
      } else if (kind != null) {
        arguments[i] = name(kind, call.integer(i));
      } else if (shared.uniformsMoved && parameter.objectKind().equals("uniform")) {
        arguments[i] = shared.names.uniform(programOf(call), call.integer(i));
      }
    }
    if (call.name().endsWith("ObjectLabel") && IDENTIFIERS.get(call.integer(0)) != null) {
      arguments[1] = name(IDENTIFIERS.get(call.integer(0)), call.integer(1));
    }
  }

  /** Pairs the names that a call has just made with the recorded ones. */
  void learn(Call call, @Nullable Object[] answers, Mode mode) {
    String function = call.name();
    if (function.equals("glGenLists") && answers[1] instanceof Integer first) {
      moveLists(first, call.integer(1), call.integer(0), mode);
    } else if (function.startsWith("glGen") || function.startsWith("glCreate")) {
      for (int i = 0; i < answers.length; i++) {
        pair(call.function().values().get(i), call.values()[i], answers[i]);
      }
    } else if (function.equals("glUseProgram") && mode.inList()) {
      programInList = name(Kind.GLSL, call.integer(0));
    } else if (function.equals("glEndList")) {
      programInList = 0;
    }
  }

  /** Links a program so that its attributes are where they were, and finds its uniforms. */
  void link(int recorded, Event.Linked locations) {
    int program = name(Kind.GLSL, recorded);
    locations.attributes().forEach((name, at) -> gl.glBindAttribLocation(program, at, name));
    gl.glLinkProgram(program);
    boolean linked = new ProgramLocations(gl, program).isLinked();
    Map<Integer, Integer> uniforms = new HashMap<>();
    locations
        .uniforms()
        .forEach(
            (name, at) -> {
              int now = linked ? gl.glGetUniformLocation(program, name) : -1;
              uniforms.put(at, now);
              shared.uniformsMoved |= now != at;
            });
    shared.names.setUniforms(program, uniforms);
  }

  private void pair(Parameter parameter, @Nullable Object recorded, @Nullable Object made) {
    Kind kind = KINDS.get(parameter.objectKind());
    if (kind == null || parameter.role() == Role.INPUT) {
      return;
    }
    if (recorded instanceof Integer then && made instanceof Integer now) {
      names(kind).pair(kind, then, now);
    } else if (recorded instanceof Elements then && made instanceof IntBuffer now) {
      names(kind).pair(kind, (IntBuffer) then.toBuffer(), now, then.count());
    }
  }

  private void moveLists(int made, int recorded, int range, Mode mode) {
    if (made == recorded || made == 0) {
      return;
    }
    gl.glDeleteLists(made, range);
    for (int i = 0; recorded != 0 && !mode.inList() && i < Math.min(range, MOST_LISTS); i++) {
      gl.glNewList(recorded + i, GL_COMPILE);
      gl.glEndList();
    }
  }

  private int programOf(Call call) {
    int named = call.function().indexOf("program");
    if (named >= 0) {
      return name(Kind.GLSL, call.integer(named));
    }
    return programInList != 0 ? programInList : Queries.integer(gl, GL_CURRENT_PROGRAM);
  }

  /** Queries, and objects that contain others, belong to one context. */
  private NameMap names(Kind kind) {
    return kind == Kind.QUERY || kind == Kind.VERTEX_ARRAY || kind == Kind.FRAMEBUFFER
        ? own
        : shared.names;
  }
}
