package org.tepui.compare;

import static org.tepui.GL.*;

import java.nio.ByteBuffer;
import java.nio.FloatBuffer;
import java.nio.IntBuffer;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.tepui.DebugCallback;
import org.tepui.api.spi.EntryPoints;
import org.tepui.api.spi.MappedBuffers;
import org.tepui.api.spi.NameMap;
import org.tepui.api.spi.NameMap.Kind;
import org.tepui.api.spi.Pointer;
import org.tepui.api.spi.ProgramLocations;

/** The functions that need more than a call to each side. */
final class CompareCalls extends PairedCalls {
  /** The memory of one buffer object on each side, while it is mapped for writing. */
  private record Mapping(ByteBuffer ours, ByteBuffer theirs) {}

  private final MappedBuffers<Mapping> mappings = new MappedBuffers<>();

  /** For each list that has glBegin or glEnd, whether it leaves a primitive open. */
  private final Map<Integer, Boolean> listOpens = new HashMap<>();

  private int openList;
  private boolean onlyCompiling;

  CompareCalls(EntryPoints software, EntryPoints system, NameMap names, Report report) {
    super(software, system, names, report);
  }

  /** Whether there is a frame that has not been compared, and can be read now. */
  boolean takeFrame() {
    boolean ready = drawn && !inPrimitive && openList == 0;
    drawn &= !ready;
    return ready;
  }

  @Override
  public int glGetError() {
    if (inPrimitive) {
      system.glGetError();
      return software.glGetError();
    }
    // A call that tepui.debug=throw cut short has left its error in the software alone.
    int first = error == GL_NO_ERROR ? software.glGetError() : error;
    error = GL_NO_ERROR;
    return first;
  }

  @Override
  public void glBegin(int mode) {
    notePrimitive(inPrimitive || (mode >= GL_POINTS && mode <= GL_POLYGON));
    super.glBegin(mode);
  }

  @Override
  public void glEnd() {
    notePrimitive(false);
    super.glEnd();
  }

  @Override
  public void glNewList(int list, int mode) {
    super.glNewList(list, mode);
    if (succeeded) {
      openList = list;
      onlyCompiling = mode == GL_COMPILE;
      listOpens.remove(list);
    }
  }

  @Override
  public void glEndList() {
    super.glEndList();
    if (succeeded) {
      openList = 0;
      onlyCompiling = false;
    }
  }

  @Override
  public void glCallList(int list) {
    Boolean opens = listOpens.get(list);
    if (opens != null) {
      notePrimitive(opens);
    }
    super.glCallList(list);
  }

  /** Reserves the software's names on the system too, so that lists need no mapping. */
  @Override
  public int glGenLists(int range) {
    int ours = software.glGenLists(range);
    int theirs = system.glGenLists(range);
    if (compareErrors("glGenLists") && ours != theirs && openList == 0) {
      system.glDeleteLists(theirs, range);
      for (int i = 0; i < range; i++) {
        system.glNewList(ours + i, GL_COMPILE);
        system.glEndList();
      }
    }
    return ours;
  }

  @Override
  public void glLinkProgram(int program) {
    int theirs = names.theirs(Kind.GLSL, program);
    software.glLinkProgram(program);
    var ours = new ProgramLocations(software, program);
    ours.attributes().forEach((name, at) -> system.glBindAttribLocation(theirs, at, name));
    system.glLinkProgram(theirs);
    if (compareErrors("glLinkProgram") && ours.isLinked()) {
      boolean linked = new ProgramLocations(system, theirs).isLinked();
      Map<Integer, Integer> locations = new HashMap<>();
      ours.uniforms()
          .forEach(
              (name, at) ->
                  locations.put(at, linked ? system.glGetUniformLocation(theirs, name) : -1));
      names.setUniforms(program, locations);
    }
  }

  @Override
  public void glUseProgram(int program) {
    super.glUseProgram(program);
    programInUse = succeeded ? program : programInUse;
  }

  @Override
  public @Nullable ByteBuffer glMapBuffer(int target, int access) {
    ByteBuffer ours = software.glMapBuffer(target, access);
    noteMapping(target, ours, system.glMapBuffer(target, access), access != GL_READ_ONLY);
    compareErrors("glMapBuffer");
    return ours;
  }

  @Override
  public @Nullable ByteBuffer glMapBufferRange(int target, long offset, long length, int access) {
    ByteBuffer ours = software.glMapBufferRange(target, offset, length, access);
    ByteBuffer theirs = system.glMapBufferRange(target, offset, length, access);
    noteMapping(target, ours, theirs, (access & GL_MAP_WRITE_BIT) != 0);
    compareErrors("glMapBufferRange");
    return ours;
  }

  @Override
  public void glFlushMappedBufferRange(int target, long offset, long length) {
    copyOver(inPrimitive ? null : mappings.get(software, target));
    super.glFlushMappedBufferRange(target, offset, length);
  }

  @Override
  public boolean glUnmapBuffer(int target) {
    copyOver(inPrimitive ? null : mappings.remove(software, target));
    return super.glUnmapBuffer(target);
  }

  @Override
  public void glFeedbackBuffer(int size, int type, FloatBuffer buffer) {
    software.glFeedbackBuffer(size, type, buffer);
    system.glFeedbackBuffer(size, type, FloatBuffer.allocate(Math.max(size, 1)));
    compareErrors("glFeedbackBuffer");
  }

  @Override
  public void glSelectBuffer(int size, IntBuffer buffer) {
    software.glSelectBuffer(size, buffer);
    system.glSelectBuffer(size, IntBuffer.allocate(Math.max(size, 1)));
    compareErrors("glSelectBuffer");
  }

  @Override
  public void glDebugMessageCallback(@Nullable DebugCallback callback, Pointer userParam) {
    software.glDebugMessageCallback(callback, userParam);
  }

  /** Labels name objects of every kind, and change nothing that could be compared. */
  @Override
  public void glObjectLabel(int identifier, int name, int length, @Nullable String label) {
    software.glObjectLabel(identifier, name, length, label);
    takeSoftwareError();
  }

  @Override
  public void glGetObjectLabel(
      int identifier,
      int name,
      int bufSize,
      @Nullable IntBuffer length,
      @Nullable ByteBuffer label) {
    software.glGetObjectLabel(identifier, name, bufSize, length, label);
    takeSoftwareError();
  }

  private void takeSoftwareError() {
    int ours = inPrimitive ? GL_NO_ERROR : software.glGetError();
    error = error == GL_NO_ERROR ? ours : error;
  }

  private void notePrimitive(boolean open) {
    if (openList != 0) {
      listOpens.put(openList, open);
    }
    inPrimitive = onlyCompiling ? inPrimitive : open;
  }

  private void noteMapping(
      int target, @Nullable ByteBuffer ours, @Nullable ByteBuffer theirs, boolean writing) {
    if (ours != null && theirs != null) {
      mappings.put(software, target, writing ? new Mapping(ours.duplicate(), theirs) : null);
    }
  }

  private static void copyOver(@Nullable Mapping mapping) {
    if (mapping != null) {
      mapping.theirs().put(0, mapping.ours(), 0, mapping.theirs().capacity());
    }
  }
}
