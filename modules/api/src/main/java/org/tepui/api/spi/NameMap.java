package org.tepui.api.spi;

import java.nio.IntBuffer;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.Map;

/**
 * Translates the names of objects and the locations of uniforms from one implementation, which the
 * program knows ("ours"), to another that gets the same calls ("theirs").
 */
public final class NameMap {
  /** The name spaces. Shaders and programs have one together. */
  public enum Kind {
    TEXTURE,
    BUFFER,
    QUERY,
    FRAMEBUFFER,
    RENDERBUFFER,
    VERTEX_ARRAY,
    GLSL
  }

  /** Far above the names and locations that drivers hand out. */
  private static final int UNUSED = 1 << 24;

  private static final class Space {
    final Map<Integer, Integer> theirs = new HashMap<>();
    final Map<Integer, Integer> ours = new HashMap<>();
  }

  private final Map<Kind, Space> spaces = new EnumMap<>(Kind.class);
  private final Map<Integer, Map<Integer, Integer>> uniforms = new HashMap<>();

  /** Notes that two names stand for one object. Either may have been another object's before. */
  public synchronized void pair(Kind kind, int ours, int theirs) {
    if (ours != 0 && theirs != 0) {
      Space space = space(kind);
      space.ours.remove(space.theirs.remove(ours));
      space.theirs.remove(space.ours.remove(theirs));
      space.theirs.put(ours, theirs);
      space.ours.put(theirs, ours);
    }
  }

  public void pair(Kind kind, IntBuffer ours, IntBuffer theirs, int count) {
    for (int i = 0; i < count; i++) {
      pair(kind, ours.get(ours.position() + i), theirs.get(i));
    }
  }

  /** A name that the program made up is passed on as it is, unless they have given it out. */
  public synchronized int theirs(Kind kind, int ours) {
    Space space = space(kind);
    return space.theirs.getOrDefault(ours, space.ours.containsKey(ours) ? UNUSED + ours : ours);
  }

  public IntBuffer theirs(Kind kind, IntBuffer ours, int count) {
    IntBuffer theirs = IntBuffer.allocate(Math.max(0, Math.min(count, ours.remaining())));
    for (int i = 0; i < theirs.capacity(); i++) {
      theirs.put(i, theirs(kind, ours.get(ours.position() + i)));
    }
    return theirs;
  }

  /** Whether the names are those of one object, of whatever kind. */
  public boolean areSame(int ours, int theirs) {
    for (Kind kind : Kind.values()) {
      if (theirs(kind, ours) == theirs) {
        return true;
      }
    }
    return false;
  }

  /** Sets the locations of a program that has been linked. */
  public synchronized void setUniforms(int program, Map<Integer, Integer> locations) {
    uniforms.put(program, locations);
  }

  public synchronized int uniform(int program, int location) {
    return uniforms
        .getOrDefault(program, Map.of())
        .getOrDefault(location, location < 0 ? location : UNUSED);
  }

  private Space space(Kind kind) {
    return spaces.computeIfAbsent(kind, unused -> new Space());
  }
}
